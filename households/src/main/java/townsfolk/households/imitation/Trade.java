package townsfolk.households.imitation;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;

/**
 * A search by one kind of move: two rows of a pool swap their values of some columns, if the parcel is then more like the
 * sample and no table changes. It starts warm, so that a family can change although no single swap pays, and cools to
 * plain descent.
 */
final class Trade {
    private static final double TIE = 1e-9;

    /** The greatest loss that a sweep accepts falls from this to none. */
    private static final double HEAT = 0.5;

    /** The part of the sweeps that accept any loss. */
    private static final double WARM = 0.9;

    /**
     * What a swap changes.
     *
     * @param classes the rows' values as the habits read them; a swap is tried only where the first differs
     * @param columns the same as tables and rules read them
     */
    record Goods(Unit unit, List<int[]> classes, List<Levels> columns) {}

    private final int sweeps;
    private final Kinfolk kin;
    private final boolean persons;
    private final int[][] classes;
    private final Levels[] columns;
    private final Counter[] habits;
    private final Guard guard;
    private final UniformRandomProvider random;

    Trade(Bench bench, Goods goods, List<Counter> habits, Guard guard) {
        sweeps = bench.sweeps();
        kin = bench.kin();
        random = bench.random();
        persons = goods.unit == Unit.PERSON;
        classes = goods.classes.toArray(int[][]::new);
        columns = goods.columns.toArray(Levels[]::new);
        this.habits = habits.toArray(Counter[]::new);
        this.guard = guard;
    }

    /** Offers each row to another of its pool. Sweeps are numbered from 0, and the later are colder. */
    void sweep(int number, Buckets pools) {
        double heat = HEAT * Math.max(0, 1 - (number + 1) / (WARM * sweeps));
        for (int pool = 0; pool < pools.count(); pool++) {
            for (int i = 0; i < pools.size(pool); i++) {
                int row = pools.row(pool, i);
                int other = pools.row(pool, below(pools.size(pool), random));
                if (classes[0][row] != classes[0][other]) {
                    attempt(row, other, heat * random.nextDouble() - TIE);
                }
            }
        }
    }

    /** A random number below a bound, without the division of {@code nextInt}. */
    static int below(int bound, UniformRandomProvider random) {
        return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
    }

    /**
     * Makes a swap if the change in cost is below a bound. Tables are slow to ask, so they come last.
     *
     * @return that change if the swap is made, and otherwise NaN
     */
    double attempt(int row, int other, double bound) {
        double change = count(row, other);
        if (change < bound) {
            swapColumns(row, other);
            if (guard.allows(home(row), home(other))) {
                return change;
            }
            swapColumns(row, other);
        }
        undo(row, other);
        return Double.NaN;
    }

    /** What a swap would cost. */
    double quote(int row, int other) {
        double change = count(row, other);
        undo(row, other);
        return change;
    }

    private double count(int row, int other) {
        swapClasses(row, other);
        double change = 0;
        for (Counter habit : habits) {
            change += habit.recount(home(row), home(other));
        }
        return change;
    }

    private void undo(int row, int other) {
        swapClasses(row, other);
        for (Counter habit : habits) {
            habit.undo();
        }
    }

    private int home(int row) {
        return persons ? kin.homes[row] : row;
    }

    private void swapClasses(int row, int other) {
        for (int[] values : classes) {
            int value = values[row];
            values[row] = values[other];
            values[other] = value;
        }
    }

    private void swapColumns(int row, int other) {
        for (Levels column : columns) {
            int code = column.code(row);
            column.set(row, column.code(other));
            column.set(other, code);
        }
    }
}
