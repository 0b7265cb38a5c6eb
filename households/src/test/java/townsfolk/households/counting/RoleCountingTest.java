package townsfolk.households.counting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import townsfolk.core.step.RandomStreams;

class RoleCountingTest {
    @Test
    void followsEquationsTwoAndThree() {
        // P = .5, .3, .2 gives P' = 5/17, 6/17, 6/17, so 170 children make 50, 30 and 20 families.
        assertThat(RoleCounting.families(170, new double[] {0, .5, .3, .2})).containsExactly(0, 50, 30, 20);
    }

    @Property(seed = "1", tries = 100)
    void placesEveryChild(@ForAll @IntRange(max = 5000) int children, @ForAll long seed) {
        int[] families = RoleCounting.families(
                children, new RandomStreams(seed).generator().doubles(6).toArray());
        assertThat(IntStream.range(0, 6).map(size -> size * families[size]).sum())
                .isEqualTo(children);
        assertThat(IntStream.of(families).min().orElseThrow()).isNotNegative();
    }
}
