package townsfolk.cli.recipe.context;

import java.util.ArrayList;
import java.util.List;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Lets a step use a table before everyone has all of its attributes, as long as nothing in the table gets lost. */
public final class LaterAttributes {
    /** A table that was summed over an attribute which nobody had yet. */
    private record Debt(Word table, String attribute) {}

    private final ColumnRegister columns;
    private final List<Debt> debts = new ArrayList<>();

    LaterAttributes(ColumnRegister columns) {
        this.columns = columns;
    }

    /** The table summed over the attributes that the unit lacks. Of shares, only weights can be. */
    public Table sumOver(Unit unit, Table table, Word reference, boolean weights) {
        for (Dimension side : table.dimensions()) {
            if (!columns.has(unit, side.name())) {
                boolean misplaced = columns.has(Unit.PERSON, side.name())
                        || columns.has(Unit.HOUSEHOLD, side.name())
                        || side.name().contains(".");
                if ((table.shares() && !weights) || side.restricts() || misplaced) {
                    columns.require(unit, Word.of(side.name(), reference.origin()));
                }
                debts.add(new Debt(reference, side.name()));
            }
        }
        return table.margin(
                table.names().stream().filter(name -> columns.has(unit, name)).toList());
    }

    /** Checks that the step which adds an attribute uses every table that was summed over it. */
    public void settle(Word attribute, List<Word> used) {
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

    /** Warns of the tables that stay summed over an attribute, as no step adds it. */
    public void reportUnsettled(Findings findings) {
        debts.stream()
                .filter(debt -> !columns.isAddedByStep(debt.attribute))
                .forEach(debt -> findings.warn(debt.table.origin() + ": " + debt.table + " has " + debt.attribute
                        + ", which nobody has at this step and no step adds, so it is summed over. Add "
                        + debt.attribute + " first, or list its column under sum."));
    }
}
