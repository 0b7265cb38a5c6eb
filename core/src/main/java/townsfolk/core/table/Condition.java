package townsfolk.core.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import townsfolk.core.Internal;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Unit;

/**
 * Holds for whoever is in a category of every one of its dimensions. Under {@code never} it is a rule.
 *
 * @param text the condition as the user would say it
 */
public record Condition(String text, Origin origin, List<Dimension> dimensions) {
    public List<String> names() {
        return dimensions.stream().map(Dimension::name).toList();
    }

    /** Tests the rows of a frame that has every dimension's column. */
    public IntPredicate on(Frame frame) {
        IntUnaryOperator cells = Table.cellsOf(dimensions, frame);
        return row -> cells.applyAsInt(row) >= 0;
    }

    /** Tests persons as their columns are at that moment. */
    @Internal
    public IntPredicate in(Derived people) {
        IntUnaryOperator cells = Table.cellsBy(dimensions, name -> people.reader(Unit.PERSON, name));
        return row -> cells.applyAsInt(row) >= 0;
    }
}
