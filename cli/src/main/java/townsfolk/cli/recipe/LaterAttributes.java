package townsfolk.cli.recipe;

import java.util.ArrayList;
import java.util.List;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Lets a step use a table before everyone has all of its attributes, as long as nothing in the table gets lost. */
final class LaterAttributes {
    /** A table that was summed over an attribute which nobody had yet. */
    private record Debt(Text table, String attribute) {}

    private final Plan plan;
    private final List<Debt> debts = new ArrayList<>();

    LaterAttributes(Plan plan) {
        this.plan = plan;
    }

    /** The table summed over the attributes that the unit lacks. */
    Table sumOver(Unit unit, Table table, Text reference) {
        for (Dimension side : table.dimensions()) {
            if (!plan.has(unit, side.name())) {
                boolean misplaced = plan.has(Unit.PERSON, side.name())
                        || plan.has(Unit.HOUSEHOLD, side.name())
                        || side.name().contains(".");
                if (table.shares() || side.restricts() || misplaced) {
                    plan.require(unit, new Text(side.name(), reference.origin()));
                }
                debts.add(new Debt(reference, side.name()));
            }
        }
        return table.margin(
                table.names().stream().filter(name -> plan.has(unit, name)).toList());
    }

    /** Checks that the step which adds an attribute uses every table that was summed over it. */
    void settle(Text attribute, List<Text> used) {
        Problems.mapAll(debts, debt -> {
            if (debt.attribute.equals(attribute.value())
                    && used.stream().noneMatch(table -> table.value().equals(debt.table.value()))) {
                throw debt.table.error(
                        debt.table + " needs " + attribute + ", which is added later, at " + attribute.origin()
                                + ". Move this step below that one, or list " + debt.table + " there too.");
            }
            return debt;
        });
    }
}
