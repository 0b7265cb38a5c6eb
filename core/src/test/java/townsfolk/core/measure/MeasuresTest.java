package townsfolk.core.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class MeasuresTest {
    private static final double[] EXPECTED = {10, 20, 30, 40, 0, Double.NaN};
    private static final double[] OBSERVED = {12, 17, 30, 39, 2, 5};

    /** The example of docs/report.md. The misses are 2, 3, 0, 1 and 2, and the last cell is unknown. */
    @Test
    void agreesWithTheWorkedExample() {
        Measures measures = Measures.of(EXPECTED, OBSERVED);
        var closely = within(1e-6);
        assertThat(measures.cells()).isEqualTo(5);
        assertThat(measures.tae()).isEqualTo(8);
        assertThat(measures.sae()).isCloseTo(0.08, closely);
        assertThat(measures.maxPoints()).isCloseTo(3, closely);
        assertThat(measures.srmse()).isCloseTo(Math.sqrt(18.0 / 5) / 20, closely);
        assertThat(measures.rSquared()).isCloseTo(1 - 18.0 / 1000, closely);
        assertThat(measures.aapd()).isCloseTo((0.2 + 0.15 + 0 + 0.025) / 4, closely);
        assertThat(measures.chiSquared()).isCloseTo(0.4 + 0.45 + 0 + 0.025 + 4, closely);
        assertThat(measures.zSquared()).isCloseTo(2.25 / 9 + 6.25 / 16 + 0 + 0.25 / 24 + 4 / 0.99, closely);
        assertThat(measures.freemanTukey()).isCloseTo(8.876997, closely);
    }

    /** With four and five degrees of freedom the tail has a closed form, from which these come. */
    @Test
    void takesPValuesFromTheChiSquaredDistribution() {
        Measures measures = Measures.of(EXPECTED, OBSERVED);
        assertThat(measures.chiSquaredP()).isCloseTo(0.300365, within(1e-6));
        assertThat(measures.zSquaredP()).isCloseTo(0.454684, within(1e-6));
        assertThat(measures.freemanTukeyP()).isCloseTo(0.064249, within(1e-6));
    }

    @Test
    void comparesSharesForPointsAndCountsForErrors() {
        Measures doubled = Measures.of(new double[] {30, 70}, new double[] {60, 140});
        assertThat(doubled.maxPoints()).isZero();
        assertThat(doubled.sae()).isEqualTo(1);
    }

    @Test
    void findsNoErrorInAnEmptyZone() {
        Measures empty = Measures.of(new double[3], new double[3]);
        assertThat(List.of(empty.sae(), empty.srmse(), empty.aapd(), empty.maxPoints(), empty.zSquared()))
                .containsOnly(0.0);
        assertThat(empty.chiSquaredP()).isNaN();
    }

    @Property(seed = "1", tries = 100)
    void oneMovedPersonCostsTwo(
            @ForAll @Size(min = 2, max = 30) List<@IntRange(min = 1, max = 100_000) Integer> cells) {
        double[] expected = cells.stream().mapToDouble(count -> count).toArray();
        assertThat(Measures.of(expected, expected).freemanTukeyP()).isEqualTo(1);
        double[] moved = expected.clone();
        moved[0]--;
        moved[1]++;
        assertThat(Measures.of(expected, moved).tae()).isEqualTo(2);
    }
}
