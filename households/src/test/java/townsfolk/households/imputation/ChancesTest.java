package townsfolk.households.imputation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

class ChancesTest {
    @Property(seed = "1")
    void quotasAddUpAndStayWithinOneOfTheShares(@ForAll @IntRange(min = 1, max = 5000) int people, @ForAll long seed) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        double[] weights = IntStream.range(0, 8)
                .mapToDouble(level -> level == 3 || random.nextBoolean() ? 0.01 + random.nextDouble() : 0)
                .toArray();
        int[] quotas = new Chances(weights, Chances.Basis.ALL_CONDITIONS).quotas(people, random.nextDouble());
        assertThat(IntStream.of(quotas).sum()).isEqualTo(people);
        for (int level = 0; level < weights.length; level++) {
            double exact = people * weights[level] / Arrays.stream(weights).sum();
            assertThat((double) quotas[level]).isBetween(Math.floor(exact), Math.ceil(exact));
        }
    }

    @Test
    void anUnknownCellIsFilledFromTheRestOfTheTable() {
        List<Dimension> sides = Stream.of("given", "drawn")
                .map(name -> Dimension.of(Attribute.of(name, List.of("a", "b"))))
                .toList();
        Table table = new Table("table", new Origin("test", 0), sides, new double[] {30, 20, 10, Double.NaN}, false);
        assertThat(Conditional.of(table, "drawn", 0)
                        .backOff(new int[] {1})
                        .get(0)
                        .weights())
                .containsExactly(10, 5);
    }
}
