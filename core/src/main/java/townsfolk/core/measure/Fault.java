package townsfolk.core.measure;

import townsfolk.core.population.Derived;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Table;

/**
 * Something that should never occur, and how often it does.
 *
 * @param rule whether it is one of the recipe's rules, rather than an implausible household
 */
public record Fault(Unit unit, String text, boolean rule, int count) {
    /** Counts who matches a condition that nobody should. */
    public static Fault ofRule(Derived derived, Unit unit, Condition never) {
        int count = 0;
        for (int cell : Table.allCells(never.dimensions(), derived.view(unit, never.names()))) {
            count += cell < 0 ? 0 : 1;
        }
        return new Fault(unit, never.text(), true, count);
    }
}
