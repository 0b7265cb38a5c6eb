package townsfolk.households.seating;

import townsfolk.core.table.Table;

/** A table to meet: if hard, wherever anything can; otherwise as far as its weight earns it. */
public record WeightedTable(Table table, boolean hard, double weight) {
    /** Whether it has figures for each single zone. */
    public boolean isBy(String zone) {
        return table.isBySingle(zone);
    }
}
