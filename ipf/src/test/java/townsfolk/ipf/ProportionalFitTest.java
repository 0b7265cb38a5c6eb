package townsfolk.ipf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.step.RandomStreams;

class ProportionalFitTest {
    private static final int ZONES = 300;
    private static final int SIDE = 4;

    /** A table is the only one with its own margins and odds ratios, so a fit from those must find it. */
    @Property(seed = "1", tries = 10)
    void findsEachZonesTableWhereverItsCellsLieAndOnAnyNumberOfThreads(@ForAll long seed) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        int[] cells = ArraySampler.shuffle(
                random, IntStream.range(0, ZONES * SIDE * SIDE).toArray());
        double[] truth = random.doubles(cells.length, 1, 50).toArray();
        int[] rows = IntStream.of(cells).map(cell -> cell / SIDE).toArray();
        int[] columns = IntStream.of(cells)
                .map(cell -> cell / (SIDE * SIDE) * SIDE + cell % SIDE)
                .toArray();
        double[] scales = random.doubles(2L * ZONES * SIDE, 0.2, 5).toArray();
        double[] alone = new double[cells.length];
        Arrays.setAll(alone, i -> truth[i] * scales[rows[i]] * scales[ZONES * SIDE + columns[i]]);
        double[] together = alone.clone();
        List<Margin> margins = List.of(shares(columns, truth), Margin.of(rows, sums(rows, truth)));

        ProportionalFit.fit(alone, margins, List.of());
        ProportionalFit.fit(together, margins, List.of(), 0, 3);

        assertThat(alone).containsExactly(truth, within(1e-3)).isEqualTo(together);
    }

    private static double[] sums(int[] cellOf, double[] values) {
        return Margin.of(cellOf, new double[ZONES * SIDE]).sums(values);
    }

    private static Margin shares(int[] cellOf, double[] values) {
        double[] sums = sums(cellOf, values);
        double[] shares = new double[sums.length];
        Arrays.setAll(
                shares,
                cell -> sums[cell]
                        / Arrays.stream(sums, cell / SIDE * SIDE, (cell / SIDE + 1) * SIDE)
                                .sum());
        return new Margin(cellOf, shares, SIDE);
    }
}
