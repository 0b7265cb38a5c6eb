package townsfolk.ipf;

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
        return apply(unknowns, (cell, factor) -> factor);
    }

    /** Holds back the factor that would meet a cell's target. */
    @FunctionalInterface
    interface Restraint {
        double allow(int cell, double factor);
    }

    double apply(double[] unknowns, Restraint restraint) {
        double[] factors = sums(unknowns);
        double[] amounts = amounts(factors);
        double change = 0;
        for (int cell = 0; cell < factors.length; cell++) {
            double sum = factors[cell];
            factors[cell] =
                    sum > VANISHED && !Double.isNaN(amounts[cell]) ? restraint.allow(cell, amounts[cell] / sum) : 1;
            change = Math.max(change, Math.abs(factors[cell] - 1) * sum);
        }
        int[] cells = cellOf;
        for (int i = 0, at = first; i < cells.length; i++, at++) {
            int cell = cells[i];
            if (cell >= 0) {
                unknowns[at] *= factors[cell];
            }
        }
        return change;
    }
}
