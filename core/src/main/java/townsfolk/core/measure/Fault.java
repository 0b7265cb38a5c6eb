package townsfolk.core.measure;

import java.util.stream.IntStream;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Condition;

/**
 * Something that should never occur, and how often it does.
 *
 * @param rule whether it is one of the recipe's rules, rather than an implausible household
 */
public record Fault(Unit unit, String text, boolean rule, int count) {
    /** Counts who matches a condition that nobody should. */
    public static Fault ofRule(Derived derived, Unit unit, Condition never) {
        Frame view = derived.view(unit, never.names());
        return new Fault(unit, never.text(), true, (int)
                IntStream.range(0, view.size()).filter(never.on(view)).count());
    }
}
