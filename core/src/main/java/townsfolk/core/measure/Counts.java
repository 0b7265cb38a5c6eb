package townsfolk.core.measure;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Three counts for each cell of a table, or of a part of it. The first two are NaN where the table has no figure.
 *
 * @param published the table's figures, as counts of this population
 * @param reconciled the nearest counts that agree with the other tables and the rules
 * @param result the population's counts
 */
public record Counts(double[] published, double[] reconciled, double[] result) {
    public Measures measures(Comparison comparison) {
        return switch (comparison) {
            case TOTAL, LOCAL -> Measures.of(published, result);
            case FORCED -> Measures.of(published, reconciled);
            case ADDED -> Measures.of(reconciled, result);
        };
    }

    /** The total absolute error that is left when every reconciled count is rounded to the nearest whole number. */
    public double roundingError() {
        return Arrays.stream(reconciled)
                .filter(count -> !Double.isNaN(count))
                .map(count -> Math.abs(count - Math.rint(count)))
                .sum();
    }

    /** The known cells, summed into {@code size} coarser ones. */
    public Counts sum(int size, IntUnaryOperator coarserCell) {
        Counts sums = new Counts(new double[size], new double[size], new double[size]);
        for (int cell = 0; cell < result.length; cell++) {
            if (!Double.isNaN(published[cell])) {
                int into = coarserCell.applyAsInt(cell);
                sums.published[into] += published[cell];
                sums.reconciled[into] += reconciled[cell];
                sums.result[into] += result[cell];
            }
        }
        return sums;
    }

    Counts slice(int from, int to) {
        return new Counts(
                Arrays.copyOfRange(published, from, to),
                Arrays.copyOfRange(reconciled, from, to),
                Arrays.copyOfRange(result, from, to));
    }
}
