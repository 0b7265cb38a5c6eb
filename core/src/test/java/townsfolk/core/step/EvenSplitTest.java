package townsfolk.core.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;

class EvenSplitTest {
    @Property(seed = "1", tries = 50)
    void sortsAGroupOfAnySizeByItsColumnsFromTheFewestLevelsToTheMost(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int size) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        List<Levels> keys = IntStream.of(2, 3, 5, 90)
                .mapToObj(levels ->
                        Levels.of(Attribute.range("of " + levels, 1, levels), size, row -> random.nextInt(-1, levels)))
                .toList();
        int[] rows = IntStream.range(0, size).toArray();

        new EvenSplit(Frame.of(keys.get(2), keys.get(0), keys.get(3), keys.get(1))).arrange(rows, random);

        assertThat(IntStream.of(rows).boxed().toList())
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(keys.stream()
                        .map(key -> Comparator.<Integer>comparingInt(key::code))
                        .reduce(Comparator::thenComparing)
                        .orElseThrow());
    }
}
