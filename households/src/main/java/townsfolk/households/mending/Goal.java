package townsfolk.households.mending;

import java.util.List;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;

/**
 * Counts that mending works towards.
 *
 * @param wanted for each cell of the dimensions; NaN leaves one free
 * @param counted what the population has in each cell, or nothing if that is yet to be counted
 * @param price what a unit of error costs
 * @param tolerance the part of its total by which it may stay off
 */
public record Goal(
        Unit unit, List<Dimension> dimensions, double[] wanted, double[] counted, double price, double tolerance) {
    /** More than any exchange can gain from tables. */
    private static final double FAULT = 1e5;

    /** A rule that so many break. */
    public static Goal never(Unit unit, Condition rule, int broken) {
        return new Goal(unit, rule.dimensions(), new double[1], new double[] {broken}, FAULT, 0);
    }

    boolean isRule() {
        return price >= FAULT;
    }
}
