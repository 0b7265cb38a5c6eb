package townsfolk.ipf;

/**
 * What some sums of a fit's unknowns should come to.
 *
 * @param cellOf the sum that each unknown belongs to, or -1
 * @param targets the wanted sums; NaN leaves one free
 * @param width 0 when targets are amounts; otherwise they are shares within consecutive rows of this many cells
 */
public record Margin(int[] cellOf, double[] targets, int width) {
    public static Margin of(int[] cellOf, double[] amounts) {
        return new Margin(cellOf, amounts, 0);
    }

    public double[] sums(double[] unknowns) {
        double[] sums = new double[targets.length];
        for (int i = 0; i < unknowns.length; i++) {
            if (cellOf[i] >= 0) {
                sums[cellOf[i]] += unknowns[i];
            }
        }
        return sums;
    }

    /** The targets as amounts, given the present sums. */
    double[] amounts(double[] sums) {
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
        double[] amounts = amounts(factors);
        double change = 0;
        for (int cell = 0; cell < factors.length; cell++) {
            boolean movable = factors[cell] > Double.MIN_NORMAL * 1e30 && !Double.isNaN(amounts[cell]);
            change = movable ? Math.max(change, Math.abs(amounts[cell] - factors[cell])) : change;
            factors[cell] = movable ? amounts[cell] / factors[cell] : 1;
        }
        for (int i = 0; i < unknowns.length; i++) {
            if (cellOf[i] >= 0) {
                unknowns[i] *= factors[cellOf[i]];
            }
        }
        return change;
    }
}
