package townsfolk.households.imitation;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.ipf.Partition;

/** The rows that have a value of some column, in groups that some sides of tables do not tell apart. */
record Fellows(Partition groups, Buckets rows) {
    static Fellows of(Derived derived, Unit unit, Levels column, List<Dimension> sides) {
        Partition groups = new Partition(column.size());
        for (Dimension side : sides) {
            IntUnaryOperator codes = derived.reader(unit, side.name());
            groups.refine(side.size() + 1, row -> side.category(codes.applyAsInt(row)) + 1, Kept.ORIGIN);
        }
        return new Fellows(
                groups,
                new Buckets(
                        column.size(), groups.count(), row -> column.code(row) == Levels.NONE ? -1 : groups.of(row)));
    }

    boolean joins(int row, int other) {
        return groups.of(row) == groups.of(other);
    }

    /** The first of a row's group that passes a test, among so many from a random place on; or -1. */
    int seek(int row, IntPredicate test, int most, UniformRandomProvider random) {
        int group = groups.of(row);
        int size = rows.size(group);
        int place = Trade.below(size, random);
        for (int left = Math.min(most, size); left > 0; left--) {
            if (test.test(rows.row(group, place))) {
                return rows.row(group, place);
            }
            place = place + 1 == size ? 0 : place + 1;
        }
        return -1;
    }
}
