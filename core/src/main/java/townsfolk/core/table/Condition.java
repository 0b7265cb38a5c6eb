package townsfolk.core.table;

import java.util.List;
import java.util.function.IntPredicate;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;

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
        Dimension[] sides = dimensions.toArray(Dimension[]::new);
        Levels[] columns = names().stream().map(frame::levels).toArray(Levels[]::new);
        return row -> {
            for (int d = 0; d < sides.length; d++) {
                if (sides[d].category(columns[d].code(row)) < 0) {
                    return false;
                }
            }
            return true;
        };
    }
}
