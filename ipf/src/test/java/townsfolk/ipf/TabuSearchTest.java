package townsfolk.ipf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import townsfolk.core.step.RandomStreams;

class TabuSearchTest {
    @Test
    void findsHouseholdsThatSeatEveryone() {
        // Seven households of sizes 1, 2 and 5 for 20 people: only 3 + 1 + 3 will do.
        int[] sizes = {1, 2, 5};
        TabuSearch search = new TabuSearch(new int[] {0, 7, 0});
        search.aim(kind -> 1, 7, 1);
        search.aim(kind -> sizes[kind], 20, 1);
        search.aim(kind -> kind == 0 ? 1 : 0, 3, 0.1);
        assertThat(search.search()).containsExactly(3, 1, 3);
    }

    @Property(seed = "1", tries = 100)
    void neverGoesNegativeOrGetsWorse(@ForAll long seed) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        int[] start = random.ints(8, 0, 4).toArray();
        int[] coefficients = random.ints(8, 0, 6).toArray();
        double target = random.nextDouble(-5, 60);
        TabuSearch search = new TabuSearch(start);
        search.aim(i -> coefficients[i], target, 1);
        int[] found = search.search();
        ToIntFunction<int[]> sum = counts ->
                IntStream.range(0, 8).map(i -> counts[i] * coefficients[i]).sum();
        assertThat(IntStream.of(found).min().orElseThrow()).isNotNegative();
        assertThat(Math.abs(sum.applyAsInt(found) - target))
                .isLessThanOrEqualTo(Math.abs(sum.applyAsInt(start) - target));
    }
}
