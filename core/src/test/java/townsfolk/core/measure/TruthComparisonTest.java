package townsfolk.core.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;

class TruthComparisonTest {
    private static Levels column(String name, String... values) {
        Attribute attribute = Attribute.sorted(name, List.of(values));
        return Levels.of(attribute, values.length, row -> attribute.code(values[row]));
    }

    @Test
    void seesWhatOnlyTheThreeWayTableShows() {
        Levels a = column("a", "x", "x", "y", "y");
        Levels b = column("b", "x", "y", "x", "y");
        Frame ours = Frame.of(a, b, column("c", "x", "y", "y", "x"));
        Frame truth = Frame.of(a, b, column("c", "Y", "X", "X", "Y"));
        List<TruthComparison.Result> results =
                new TruthComparison(Unit.PERSON, ours, truth, row -> 7, List.of("a", "b", "c")).results();
        assertThat(results)
                .extracting(result -> result.measures().sae())
                .containsExactly(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.0);
        assertThat(results.get(6).srmse()).isEqualTo(2);
    }

    @Test
    void countsATableTooLargeToStore() {
        int size = 3000;
        Frame ours = Frame.of(
                Levels.of(Attribute.range("a", 1, size), size, row -> row),
                Levels.of(Attribute.range("b", 1, size), size, row -> row));
        Frame truth = ours.with(Levels.of(Attribute.range("b", 1, size), size, row -> row < 2 ? 1 - row : row));
        TruthComparison.Result both = new TruthComparison(Unit.PERSON, ours, truth, row -> 1, List.of("a", "b"))
                .results()
                .get(2);
        assertThat(both.measures().tae()).isEqualTo(4);
        assertThat(both.srmse()).isCloseTo(2, within(1e-9));
    }
}
