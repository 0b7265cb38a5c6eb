package townsfolk.ipf;

import java.util.Arrays;
import java.util.List;
import townsfolk.core.Internal;

/**
 * A margin to which an unknown may add several times, and in several cells, as a household does to a table of persons.
 * The cells are met one after another.
 *
 * @param parts the terms of each cell's sum
 * @param targets the wanted sums; NaN leaves one free
 * @param width 0 when targets are amounts; otherwise they are shares within consecutive rows of this many cells
 * @param alike whether a cell scales all its unknowns alike, as IPU does (Ye et al., 2009). The fit of least relative
 *     entropy raises the factor to the power of each one's coefficient
 */
@Internal
public record Contributions(List<List<Part>> parts, double[] targets, int width, boolean alike) {
    private static final int NEWTON_STEPS = 3;

    /** Unknowns, counted from {@code first}, and how many each adds; none adds more than {@code largest}. */
    public record Part(int first, int[] unknowns, int[] coefficients, int largest) {}

    public double[] sums(double[] unknowns) {
        return parts.stream()
                .mapToDouble(cell -> moment(masses(cell, unknowns), 1))
                .toArray();
    }

    /** The targets as amounts, given the unknowns as they are. Shares that add up to one leave out a row's free cells. */
    public double[] amounts(double[] unknowns) {
        if (width == 0) {
            return targets;
        }
        double[] sums = sums(unknowns);
        for (int row = 0; row < sums.length; row += width) {
            double known = 0;
            for (int cell = row; cell < row + width; cell++) {
                known += Double.isNaN(targets[cell]) ? 0 : targets[cell];
            }
            for (int cell = row; cell < row + width && known > 1 - 1e-9; cell++) {
                sums[cell] = Double.isNaN(targets[cell]) ? 0 : sums[cell];
            }
        }
        return new Margin(new int[0], targets, width).amounts(sums);
    }

    double apply(double[] unknowns, Margin.Restraint restraint) {
        double[] amounts = amounts(unknowns);
        double change = 0;
        for (int cell = 0; cell < amounts.length; cell++) {
            double[] masses = masses(parts.get(cell), unknowns);
            double sum = moment(masses, 1);
            if (sum > Margin.VANISHED && !Double.isNaN(amounts[cell])) {
                boolean plain = alike || masses.length == 2 || amounts[cell] == 0;
                double factor = restraint.allow(cell, plain ? amounts[cell] / sum : factor(masses, amounts[cell]));
                change = Math.max(change, Math.abs(factor - 1) * sum);
                if (factor != 1) {
                    scale(parts.get(cell), unknowns, powers(factor, masses.length));
                }
            }
        }
        return change;
    }

    /** The sum of the unknowns with each coefficient. */
    private static double[] masses(List<Part> cell, double[] unknowns) {
        int largest = 1;
        for (Part part : cell) {
            largest = Math.max(largest, part.largest);
        }
        double[] masses = new double[largest + 1];
        for (Part part : cell) {
            int[] rows = part.unknowns;
            if (part.largest == 1) {
                double sum = 0;
                for (int row : rows) {
                    sum += unknowns[part.first + row];
                }
                masses[1] += sum;
            } else {
                for (int i = 0; i < rows.length; i++) {
                    masses[part.coefficients[i]] += unknowns[part.first + rows[i]];
                }
            }
        }
        return masses;
    }

    private static double moment(double[] masses, int order) {
        double sum = 0;
        for (int coefficient = 1; coefficient < masses.length; coefficient++) {
            sum += masses[coefficient] * coefficient * (order == 1 ? 1 : coefficient);
        }
        return sum;
    }

    /** Newton's method on the logarithms. A step up is kept short, so that the largest household cannot overflow. */
    private double factor(double[] masses, double amount) {
        double factor = 1;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            double sum = moment(masses, 1);
            double logarithm = StrictMath.log(amount / sum) * sum / moment(masses, 2);
            if (!(Math.abs(logarithm) > 1e-12)) {
                break;
            }
            double step = StrictMath.exp(Math.max(-10, Math.min(logarithm, 10.0 / masses.length)));
            double[] powers = powers(step, masses.length);
            Arrays.setAll(masses, coefficient -> masses[coefficient] * powers[coefficient]);
            factor *= step;
        }
        return factor;
    }

    private double[] powers(double factor, int count) {
        double[] powers = new double[count];
        powers[0] = 1;
        for (int power = 1; power < count; power++) {
            powers[power] = alike ? factor : powers[power - 1] * factor;
        }
        return powers;
    }

    private static void scale(List<Part> cell, double[] unknowns, double[] powers) {
        for (Part part : cell) {
            int[] rows = part.unknowns;
            int[] coefficients = part.coefficients;
            for (int i = 0; i < rows.length; i++) {
                unknowns[part.first + rows[i]] *= powers[coefficients[i]];
            }
        }
    }
}
