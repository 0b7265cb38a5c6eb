package townsfolk.ipf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.table.Dimension;

class PartitionTest {
    private static final Origin HERE = new Origin("test", 0);

    @Property(seed = "1", tries = 50)
    void classesAreTheRanksOfTheKeysHoweverManyKeysThereAre(
            @ForAll long seed, @ForAll @IntRange(min = 0, max = 30) int bits) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        int[] first = random.ints(300, 0, 20).toArray();
        int[] some = random.ints(5, 0, 1 << bits).toArray();
        int[] second = random.ints(300, 0, some.length).map(i -> some[i]).toArray();
        Partition partition = new Partition(first.length);

        partition.refine(20, item -> first[item], HERE);
        partition.refine(1 << bits, item -> second[item], HERE);

        List<List<Integer>> keys = IntStream.range(0, first.length)
                .mapToObj(item -> List.of(first[item], second[item]))
                .toList();
        List<List<Integer>> ranked = keys.stream()
                .distinct()
                .sorted(Comparator.<List<Integer>, Integer>comparing(key -> key.get(0))
                        .thenComparing(key -> key.get(1)))
                .toList();
        assertThat(partition.count()).isEqualTo(ranked.size());
        assertThat(partition.classes())
                .containsExactly(keys.stream().mapToInt(ranked::indexOf).toArray());
    }

    @Test
    void twoTablesOfAHundredThousandZonesMakeNoMoreClassesThanOne() {
        Attribute zone = Attribute.range("zone", 1, 100_000);
        Partition partition = new Partition(zone.size());

        partition.refine(
                Frame.of(Levels.of(zone, zone.size(), row -> row)),
                List.of(Dimension.of(zone), Dimension.of(zone)),
                HERE);

        assertThat(partition.classes())
                .isEqualTo(IntStream.range(0, zone.size()).toArray());
    }
}
