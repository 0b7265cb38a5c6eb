package townsfolk.ipf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import townsfolk.core.step.RandomStreams;

class TableRoundingTest {
    /** A whole table's three two-way margins, refitted from an even seed: whole numbers that keep them are known to exist. */
    @Property(seed = "1", tries = 25)
    void keepsThreeOverlappingMargins(@ForAll @IntRange(min = 2, max = 7) int side, @ForAll long seed) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        int cells = side * side * side;
        double[] truth = IntStream.range(0, cells)
                .mapToDouble(cell -> 1 + random.nextInt(9))
                .toArray();
        List<Margin> margins = Stream.<IntUnaryOperator>of(
                        cell -> cell / side,
                        cell -> cell % (side * side),
                        cell -> cell / (side * side) * side + cell % side)
                .map(sum -> Margin.of(IntStream.range(0, cells).map(sum).toArray(), new double[side * side]))
                .map(margin -> Margin.of(margin.cellOf(), margin.sums(truth)))
                .toList();
        double[] real = new double[cells];
        Arrays.fill(real, 1);
        ProportionalFit.fit(real, margins, List.of());
        double[] whole = IntStream.of(new TableRounding(real, margins).round())
                .asDoubleStream()
                .toArray();
        margins.forEach(margin -> assertThat(margin.sums(whole)).isEqualTo(margin.targets()));
        assertThat(whole).containsExactly(real, within(2.0));
    }

    @Test
    void saysSoWhenNoWholeNumbersKeepTheMargins() {
        double[] halves = {0.5, 0.5, 0.5};
        List<Margin> pairs = Stream.of(new int[] {0, 0, -1}, new int[] {0, -1, 0}, new int[] {-1, 0, 0})
                .map(cells -> Margin.of(cells, new double[] {1}))
                .toList();
        TableRounding rounding = new TableRounding(halves, pairs);
        assertThat(IntStream.of(rounding.round()).sum()).isBetween(1, 2);
        assertThat(rounding.missed()).isEqualTo(1);
    }
}
