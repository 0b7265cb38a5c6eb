package townsfolk.core.step;

import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Table;

/**
 * A table that the finished population is scored against.
 *
 * @param subject the dimension that the table gives shares of, within each combination of the others; without one, the
 *     table is a count over all its dimensions
 */
public record Target(Unit unit, Table table, @Nullable String subject) {}
