package townsfolk.ipf;

import java.util.stream.IntStream;

/**
 * What some sums of a fit's unknowns should come to.
 *
 * @param cellOf the sum that each unknown from {@code first} on belongs to, or -1; it may end before the unknowns do
 * @param targets the wanted sums; NaN leaves one free
 * @param width 0 when targets are amounts; otherwise they are shares within consecutive rows of this many cells
 */
public record Margin(int[] cellOf, double[] targets, int width, int first) {
    /** Dividing by a smaller sum could overflow. */
    static final double VANISHED = 1e-270;

    public Margin(int[] cellOf, double[] targets, int width) {
        this(cellOf, targets, width, 0);
    }

    public static Margin of(int[] cellOf, double[] amounts) {
        return new Margin(cellOf, amounts, 0);
    }

    /** The same margin over unknowns that come after so many others. */
    public Margin after(int others) {
        return new Margin(cellOf, targets, width, others);
    }

    public double[] sums(double[] unknowns) {
        double[] sums = new double[targets.length];
        // Neighbours mostly share a cell, and adding them up first spares a store for each.
        int[] cells = cellOf;
        for (int i = 0; i < cells.length; ) {
            int cell = cells[i];
            double run = unknowns[first + i++];
            while (i < cells.length && cells[i] == cell) {
                run += unknowns[first + i++];
            }
            if (cell >= 0) {
                sums[cell] += run;
            }
        }
        return sums;
    }

    /** The targets as amounts, given the present sums. */
    public double[] amounts(double[] sums) {
        if (width == 0) {
            return targets;
        }
        double[] amounts = new double[targets.length];
        for (int row = 0; row < targets.length; row += width) {
            double mass = 0;
            for (int cell = row; cell < row + width; cell++) {
                mass += sums[cell];
            }
            for (int cell = row; cell < row + width; cell++) {
                amounts[cell] = targets[cell] * mass;
            }
        }
        return amounts;
    }

    /** Scales the unknowns to meet the targets, and returns the largest change to a sum. */
    public double apply(double[] unknowns) {
        double[] factors = sums(unknowns);
        double change = toFactors(factors, (cell, factor) -> factor);
        int[] cells = cellOf;
        for (int i = 0, at = first; i < cells.length; i++, at++) {
            int cell = cells[i];
            if (cell >= 0) {
                unknowns[at] *= factors[cell];
            }
        }
        return change;
    }

    /** Holds back the factor that would meet a cell's target. */
    @FunctionalInterface
    interface Restraint {
        double allow(int cell, double factor);
    }

    /** Replaces each sum by the factor for its unknowns, and returns the largest change that this makes to a sum. */
    double toFactors(double[] sums, Restraint restraint) {
        double[] amounts = amounts(sums);
        double change = 0;
        for (int cell = 0; cell < sums.length; cell++) {
            double sum = sums[cell];
            sums[cell] =
                    sum > VANISHED && !Double.isNaN(amounts[cell]) ? restraint.allow(cell, amounts[cell] / sum) : 1;
            double own = Math.abs(sums[cell] - 1) * sum;
            change = own > change || Double.isNaN(own) ? own : change;
        }
        return change;
    }

    /**
     * A margin as runs of neighbouring unknowns that share a cell. A fit of hundreds of passes then never looks at the unknowns
     * that the margin leaves out or free, nor scales those of a cell that stays as it is.
     *
     * @param runs three numbers for each: its first unknown, the one after its last, and its cell
     */
    record Runs(Margin margin, int[] runs) {
        static Runs of(Margin margin) {
            int[] cells = margin.cellOf();
            IntStream.Builder runs = IntStream.builder();
            for (int from = 0, to = 0; from < cells.length; from = to) {
                int cell = cells[from];
                while (to < cells.length && cells[to] == cell) {
                    to++;
                }
                // A free cell among shares still counts towards its row.
                if (cell >= 0 && (margin.width() > 0 || !Double.isNaN(margin.targets()[cell]))) {
                    runs.add(margin.first() + from).add(margin.first() + to).add(cell);
                }
            }
            return new Runs(margin, runs.build().toArray());
        }

        /** As {@link Margin#apply}, with the factors that the restraint allows. */
        double apply(double[] unknowns, Restraint restraint) {
            int[] all = runs;
            double[] factors = new double[margin.targets().length];
            for (int run = 0; run < all.length; run += 3) {
                double sum = 0;
                for (int i = all[run], end = all[run + 1]; i < end; i++) {
                    sum += unknowns[i];
                }
                factors[all[run + 2]] += sum;
            }
            double change = margin.toFactors(factors, restraint);
            for (int run = 0; run < all.length; run += 3) {
                double factor = factors[all[run + 2]];
                if (factor != 1) {
                    for (int i = all[run], end = all[run + 1]; i < end; i++) {
                        unknowns[i] *= factor;
                    }
                }
            }
            return change;
        }
    }
}
