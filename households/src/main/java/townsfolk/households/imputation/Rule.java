package townsfolk.households.imputation;

import townsfolk.core.population.Unit;
import townsfolk.core.table.Condition;

/** A combination that never occurs among persons, or among households. */
public record Rule(Unit unit, Condition never) {
    String describe() {
        return "the rule never " + never.text() + " (" + never.origin() + ")";
    }
}
