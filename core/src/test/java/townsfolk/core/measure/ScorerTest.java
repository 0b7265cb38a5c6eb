package townsfolk.core.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

class ScorerTest {
    private static final Attribute ZONE = Attribute.of("zone", List.of("a", "b"));
    private static final Attribute SEX = Attribute.of("sex", List.of("female", "male"));
    private static final Attribute CAR = Attribute.of("car", List.of("no", "yes"));
    private static final double UNKNOWN = Double.NaN;

    /** Zone a has 45 women and 55 men, and zone b 60 and 40. Every fifth person has a car. */
    private final Population people = Population.of(
            "zone",
            Traits.DEFAULT,
            Frame.of(
                    Levels.of(ZONE, 200, row -> row / 100),
                    Levels.of(SEX, 200, row -> row % 100 < (row < 100 ? 45 : 60) ? 0 : 1),
                    Levels.of(CAR, 200, row -> row % 5 == 0 ? 1 : 0)));

    private final Findings findings = new Findings();

    private static Table table(boolean shares, List<Attribute> sides, double... values) {
        return new Table(
                "t", new Origin("t", 0), sides.stream().map(Dimension::of).toList(), values, shares);
    }

    private TableFit score(Table table, String subject, double fraction) {
        return new Scorer(people, new Derived(people), findings, fraction)
                .score(new Target(Unit.PERSON, table, subject));
    }

    @Test
    void keepsForcedErrorApartFromAdded() {
        // Zone a is published with 110 persons, and was fitted to the 100 that it has.
        findings.fitted(table(false, List.of(ZONE, SEX), 44, 56, 60, 40));
        TableFit fit = score(table(false, List.of(SEX, ZONE), 48.4, 60, 61.6, 40), "sex", 1);
        assertThat(fit.get(Comparison.TOTAL).tae()).isCloseTo(10, within(1e-9));
        assertThat(fit.get(Comparison.FORCED).tae()).isCloseTo(10, within(1e-9));
        assertThat(fit.get(Comparison.ADDED).tae()).isEqualTo(2);
        assertThat(fit.zones())
                .extracting(zone -> zone.get(Comparison.ADDED).tae())
                .containsExactly(2.0, 0.0);
        assertThat(fit.zones().get(0).points()).containsExactly(new double[] {1, -1}, within(1e-9));
    }

    @Test
    void countsAnEarlierStepsRoundingAsAdded() {
        findings.fitted(table(false, List.of(SEX), 104.5, 95.5));
        findings.fitted(table(false, List.of(SEX, CAR), 84, 21, 76, 19));
        TableFit fit = score(table(false, List.of(SEX, CAR), 83.6, 20.9, 76.4, 19.1), "car", 1);
        assertThat(fit.get(Comparison.FORCED).tae()).isCloseTo(0, within(1e-9));
        assertThat(fit.get(Comparison.ADDED).tae()).isCloseTo(1, within(1e-9));
    }

    @Test
    void leavesOutUnknownCellsAndScalesToASample() {
        TableFit fit = score(table(false, List.of(ZONE, SEX), 450, UNKNOWN, 600, 390), "sex", 0.1);
        assertThat(fit.get(Comparison.TOTAL).cells()).isEqualTo(3);
        assertThat(fit.get(Comparison.TOTAL).tae()).isCloseTo(1, within(1e-9));
    }

    @Test
    void scalesAWiderAreaWithinEachRow() {
        TableFit fit = score(table(false, List.of(SEX, CAR), 8000, 2000, 1500, 1500), "car", 1);
        assertThat(fit.basis()).isEqualTo(Basis.SCALED);
        assertThat(fit.counts().published()).containsExactly(new double[] {84, 21, 47.5, 47.5}, within(1e-9));
    }

    @Test
    void findsWhatSharesAreOf() {
        TableFit fit = score(table(true, List.of(CAR, SEX), 0.8, 0.6, 0.2, 0.4), null, 1);
        assertThat(fit.table().names()).containsExactly("sex", "car");
        assertThat(fit.counts().published()).containsExactly(new double[] {84, 21, 57, 38}, within(1e-9));
    }

    @Test
    void comparesEachZoneWithATableThatHasNone() {
        TableFit fit = score(table(false, List.of(SEX), 100, 100), "sex", 1);
        assertThat(fit.get(Comparison.TOTAL).tae()).isEqualTo(10);
        assertThat(fit.zones())
                .extracting(zone -> zone.get(Comparison.LOCAL).tae())
                .containsExactly(10.0, 20.0);
    }
}
