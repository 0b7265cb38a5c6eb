package townsfolk.households.imitation;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import townsfolk.ipf.Partition;

/**
 * One margin's raking factors in each of some areas. A household is scaled by that of its cell, or of each member's. A
 * gamma prior on each factor keeps a thin cell from moving its few households far.
 */
final class Factors {
    /** So that no step overflows for a household of many members. */
    private static final double LONGEST_STEP = 100;

    /** Each row's cell in the sample, or 0 outside the margin; and the first row of each household. */
    private final int[] cells;

    private final int[] starts;

    /** By area and cell, the population's count and the logarithm of the factor. */
    private final double[][] counts;

    private final double[][] logs;

    /** How many of a household's members share a cell, on average. Its steps are shorter by that. */
    private final double[] sharing;

    private final double prior;

    /**
     * Starts with factors of 1.
     *
     * @param areas those of the population's households
     * @param prior as many rows on both sides of each cell's ratio
     */
    Factors(Kept margin, Parcel sample, Parcel people, Partition areas, double prior) {
        this.prior = prior;
        starts = sample.starts(margin.unit());
        IntUnaryOperator theirs = margin.cellsInSample(sample.people(), sample.derived());
        cells = new int[starts[starts.length - 1]];
        Arrays.setAll(cells, row -> theirs.applyAsInt(row) + 1);
        sharing = new double[margin.size() + 1];
        double[] rows = new double[sharing.length];
        for (int home = 0; home < starts.length - 1; home++) {
            for (int row = starts[home]; row < starts[home + 1]; row++) {
                rows[cells[row]]++;
                for (int other = starts[home]; other < starts[home + 1]; other++) {
                    sharing[cells[row]] += cells[other] == cells[row] ? 1 : 0;
                }
            }
        }
        Arrays.setAll(sharing, cell -> (sharing[cell] + 1) / (rows[cell] + 1));
        counts = new double[areas.count()][sharing.length];
        logs = new double[areas.count()][sharing.length];
        IntUnaryOperator ours = margin.cells(people.derived());
        int[] firsts = people.starts(margin.unit());
        for (int home = 0; home < firsts.length - 1; home++) {
            for (int row = firsts[home]; row < firsts[home + 1]; row++) {
                counts[areas.of(home)][ours.applyAsInt(row) + 1]++;
            }
        }
    }

    /** One step towards an area's shares, for some households whose weights stand for so many. */
    void fit(int area, int[] households, double[] weights, double total) {
        double[] sums = new double[sharing.length];
        double weight = 0;
        for (int i = 0; i < households.length; i++) {
            weight += weights[i];
            for (int row = starts[households[i]]; row < starts[households[i] + 1]; row++) {
                sums[cells[row]] += weights[i];
            }
        }
        // Rows outside the margin may be unknown ones, so only the shares within it count.
        double known = Arrays.stream(sums).skip(1).sum();
        double counted = Arrays.stream(counts[area]).skip(1).sum();
        double[] steps = new double[sums.length];
        Arrays.fill(steps, 1);
        for (int cell = 1; cell < steps.length && counted > 0 && known > 0; cell++) {
            double wanted = counts[area][cell] / counted * known * total / weight + prior;
            double found = sums[cell] * total / weight + prior * StrictMath.exp(logs[area][cell]);
            double step = StrictMath.log(wanted / found) / sharing[cell];
            logs[area][cell] += step;
            steps[cell] = StrictMath.exp(step);
        }
        for (int i = 0; i < households.length; i++) {
            double factor = 1;
            for (int row = starts[households[i]]; row < starts[households[i] + 1]; row++) {
                factor *= steps[cells[row]];
            }
            weights[i] *= factor < LONGEST_STEP ? factor : LONGEST_STEP;
        }
    }
}
