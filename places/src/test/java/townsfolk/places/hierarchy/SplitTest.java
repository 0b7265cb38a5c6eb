package townsfolk.places.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import townsfolk.core.population.Attribute;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.places.Town;

class SplitTest {
    private static final Attribute VILLAGE = Attribute.of("village", List.of("a", "b", "c", "d", "e"));
    private static final Dimension VILLAGES = Dimension.of(VILLAGE);
    private static final Dimension COUNTIES =
            new Dimension("village", VILLAGE, List.of("north", "south"), new int[] {0, 0, 0, 1, 1}, false);

    @Test
    void eachParentTakesTheFirstWeightsThatItHas() {
        Table counts = new Table("households", Town.HERE, List.of(COUNTIES), new double[] {10, 8}, false);
        List<double[]> weights = List.of(new double[] {66, 34, 0, 0, 0}, new double[] {1, 1, 1, 1, 3});
        assertThat(Split.down(counts, VILLAGES, weights).values()).containsExactly(7, 3, 0, 2, 6);
        assertThat(Split.down(counts, VILLAGES, List.of()).values()).containsExactly(4, 3, 3, 4, 4);
    }

    @Property(seed = "1", tries = 200)
    void partsAddUpAndSmallAreasGetTheirShareOverAllCategories(@ForAll long seed) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        Dimension kinds = Dimension.of(Attribute.range("kind", 1, 30));
        Table counts = new Table(
                "enterprises",
                Town.HERE,
                List.of(kinds),
                random.ints(30, 0, 9).asDoubleStream().toArray(),
                false);
        double[] weights = {0.04, 0.06, 0.5, 0.3, 0.1};
        Table parts = Split.down(counts, VILLAGES, List.of(weights));
        assertThat(parts.margin(List.of("kind")).values()).containsExactly(counts.values());
        assertThat(parts.margin(List.of("village")).values())
                .containsExactly(
                        Arrays.stream(weights)
                                .map(weight -> weight * counts.total())
                                .toArray(),
                        within(1.5));
    }
}
