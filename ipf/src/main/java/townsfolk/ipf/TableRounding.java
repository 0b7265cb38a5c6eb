package townsfolk.ipf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Buckets;
import townsfolk.core.step.RandomStreams;

/**
 * Rounds a table so that its total and every sum of its margins stay at the whole number just below or above. The two
 * finest margins are met exactly by a {@link RoundingNetwork}. Further margins make the problem NP-hard, so a local search
 * mends them, giving more weight to each sum that it cannot mend at once. A step costs no more in a large table.
 */
final class TableRounding {
    /** A fitted sum this near to a whole number stands for it. */
    private static final double NEAR = 1e-3;

    private static final int PATIENCE = 300_000;
    private static final int CELLS_A_STEP = 100;
    /** The price of a cell's squared error, where a sum that is off by one starts at 1. */
    private static final double FIDELITY = 0.3;

    private final double[] real;
    /** For each margin, finest first, the number of each cell's sum among the sums of all margins. */
    private final int[][] sumOf;

    private final int[] firstSum;
    private final double[] realSums;
    private final int[] sums;
    private final double[] weights;
    private final BitSet broken = new BitSet();
    private int[] whole = new int[0];
    private long missed;

    TableRounding(double[] real, List<Margin> given) {
        this.real = real;
        List<Margin> margins = new ArrayList<>(given);
        margins.sort(Comparator.comparingInt(margin -> -margin.targets().length));
        margins.add(Margin.of(new int[real.length], new double[1]));
        firstSum = new int[margins.size() + 1];
        sumOf = new int[margins.size()][];
        for (int m = 0; m < sumOf.length; m++) {
            // The cells that a margin leaves out make one more sum.
            int first = firstSum[m];
            sumOf[m] = IntStream.of(margins.get(m).cellOf())
                    .map(cell -> first + cell + 1)
                    .toArray();
            firstSum[m + 1] = first + margins.get(m).targets().length + 1;
        }
        realSums = new double[firstSum[sumOf.length]];
        sums = new int[realSums.length];
        weights = new double[realSums.length];
        for (int[] margin : sumOf) {
            IntStream.range(0, real.length).forEach(cell -> realSums[margin[cell]] += real[cell]);
        }
    }

    int[] round() {
        whole = roundTwoMargins();
        for (int[] margin : sumOf) {
            IntStream.range(0, real.length).forEach(cell -> sums[margin[cell]] += whole[cell]);
        }
        for (int sum = 0; sum < sums.length; sum++) {
            missed += Math.abs(excess(sum, 0));
            broken.set(sum, excess(sum, 0) != 0);
        }
        // Some tables of three dimensions can only be rounded by moving a cell further than to a neighbour.
        for (int reach = 1; reach <= 2 && missed > 0; reach++) {
            search(reach);
        }
        return whole;
    }

    /** By how much in all the sums of the rounded table are off. */
    long missed() {
        return missed;
    }

    private int[] roundTwoMargins() {
        RoundingNetwork network = new RoundingNetwork();
        IntStream.range(0, firstSum[2]).forEach(sum -> network.addNode());
        int source = network.addNode();
        int sink = network.addNode();
        int[] cells =
                IntStream.range(0, real.length).filter(cell -> real[cell] > 0).toArray();
        IntStream.of(cells).forEach(cell -> network.addArc(sumOf[0][cell], sumOf[1][cell], real[cell], real[cell], 1));
        for (int sum = 0; sum < firstSum[2]; sum++) {
            boolean row = sum < firstSum[1];
            network.addArc(row ? source : sum, row ? sum : sink, snapped(realSums[sum]), realSums[sum], 1);
        }
        double total = realSums[realSums.length - 1];
        network.addArc(sink, source, snapped(total), total, 1);
        int[] flows = network.round();
        int[] counts = new int[real.length];
        IntStream.range(0, cells.length).forEach(arc -> counts[cells[arc]] = flows[arc]);
        return counts;
    }

    /** A nearly whole sum moves so near that the network holds it, but stays on its side, so that flows can balance. */
    private static double snapped(double sum) {
        double off = sum - Math.rint(sum);
        return Math.abs(off) < NEAR ? Math.rint(sum) + Math.signum(off) * 5e-7 : sum;
    }

    private void search(int reach) {
        UniformRandomProvider random = new RandomStreams(reach).generator();
        int cells = real.length;
        Buckets members = new Buckets(
                cells * sumOf.length, sums.length, i -> real[i % cells] > 0 ? sumOf[i / cells][i % cells] : -1);
        Arrays.fill(weights, 1);
        // The moves since the best state, as a cell's number from 1 with the sign of its change.
        int[] trail = new int[PATIENCE];
        int moves = 0;
        long best = missed;
        for (int idle = 0, sum = -1; idle < PATIENCE && missed > 0; idle++) {
            sum = broken.nextSetBit(sum + 1) < 0 ? broken.nextSetBit(0) : broken.nextSetBit(sum + 1);
            int change = -Integer.signum(excess(sum, 0));
            int chosen = -1;
            double least = 0;
            int size = members.size(sum);
            int from = random.nextInt(size);
            for (int i = 0; i < Math.min(size, CELLS_A_STEP); i++) {
                int cell = members.row(sum, (from + i) % size) % cells;
                double cost = cost(cell, change, reach);
                chosen = cost < least ? cell : chosen;
                least = Math.min(least, cost);
            }
            if (chosen < 0) {
                weights[sum]++;
            } else {
                move(chosen, change);
                trail[moves++] = change * (chosen + 1);
            }
            if (missed < best) {
                best = missed;
                moves = 0;
                idle = -1;
            }
        }
        while (moves > 0) {
            moves--;
            move(Math.abs(trail[moves]) - 1, -Integer.signum(trail[moves]));
        }
    }

    private double cost(int cell, int change, int reach) {
        double error = whole[cell] + change - real[cell];
        if (whole[cell] + change < 0 || Math.abs(error) >= reach) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = FIDELITY * (2 * change * error - 1);
        for (int[] margin : sumOf) {
            cost += weights[margin[cell]]
                    * (Math.abs(excess(margin[cell], change)) - Math.abs(excess(margin[cell], 0)));
        }
        return cost;
    }

    private void move(int cell, int change) {
        whole[cell] += change;
        for (int[] margin : sumOf) {
            int sum = margin[cell];
            missed += Math.abs(excess(sum, change)) - Math.abs(excess(sum, 0));
            sums[sum] += change;
            broken.set(sum, excess(sum, 0) != 0);
        }
    }

    /** How far a sum would lie above or below the whole numbers next to its fitted value, after a change. */
    private int excess(int sum, int change) {
        int value = sums[sum] + change;
        return value - Math.max((int) (realSums[sum] + NEAR), Math.min((int) Math.ceil(realSums[sum] - NEAR), value));
    }
}
