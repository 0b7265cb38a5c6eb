package townsfolk.households.imitation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;

/** One kind of move: two rows of a pool swap their values of some columns, if the population is then more like the sample. */
final class Trade {
    private static final double TIE = 1e-9;

    /** A swap that costs the habits this much is not worth what it could give back to the tables. */
    private static final double HOPELESS = 3;

    private static final int SEEKING = 40;

    /** Hears of two rows that have swapped. */
    interface Listener {
        void accept(int row, int other);
    }

    private final Kinfolk kin;
    private final Unit unit;
    private final Levels[] columns;
    private final Counter[] habits;
    private final Counter[] tables;
    private final IntPredicate implausible;

    /** The rows that the move in hand may take to other cells: their counter, row, and cells before and after. */
    private Counter[] counters = new Counter[64];

    private int[] entries = new int[3 * counters.length];
    private int length;

    Trade(
            Kinfolk kin,
            Unit unit,
            List<Levels> columns,
            List<Counter> habits,
            List<Counter> tables,
            IntPredicate implausible) {
        this.kin = kin;
        this.unit = unit;
        this.columns = columns.toArray(Levels[]::new);
        this.habits = habits.toArray(Counter[]::new);
        this.tables = tables.toArray(Counter[]::new);
        this.implausible = implausible;
    }

    /** Offers each row of each pool to another of its pool, tells of the swaps made, and with some heat accepts a loss of about that much. */
    void sweep(Buckets pools, double heat, UniformRandomProvider random, Listener swapped) {
        for (int pool = 0; pool < pools.count(); pool++) {
            for (int i = 0; i < pools.size(pool); i++) {
                int row = pools.row(pool, i);
                int other = other(pools, pool, row, random);
                if (differ(row, other)
                        && attempt(row, other, heat == 0 ? -TIE : -heat * StrictMath.log(1 - random.nextDouble()))) {
                    swapped.accept(row, other);
                }
            }
        }
    }

    /** Any row of the pool; or every other time one with a housemate's value, as rare values would hardly meet by chance. */
    private int other(Buckets pools, int pool, int row, UniformRandomProvider random) {
        int other = pools.row(pool, random.nextInt(pools.size(pool)));
        if (columns.length == 1 && unit == Unit.PERSON && kin.people.isHoused() && random.nextBoolean()) {
            int mate = kin.members.row(home(row), random.nextInt(kin.members.size(home(row))));
            for (int tries = SEEKING; tries > 0 && differ(mate, row) && differ(mate, other); tries--) {
                other = pools.row(pool, random.nextInt(pools.size(pool)));
            }
        }
        return other;
    }

    private boolean differ(int row, int other) {
        for (Levels column : columns) {
            if (column.code(row) != column.code(other)) {
                return true;
            }
        }
        return false;
    }

    /** Makes the swap if the change in cost is below a bound, and says whether it is. */
    private boolean attempt(int row, int other, double bound) {
        length = 0;
        double change = trial(habits, row, other);
        if (change < HOPELESS && tables.length > 0) {
            swap(row, other);
            change += trial(tables, row, other);
        }
        if (change < bound && !implausible.test(home(row)) && !implausible.test(home(other))) {
            return true;
        }
        swap(row, other);
        for (int i = 0; i < length; i++) {
            if (entries[3 * i + 1] != entries[3 * i + 2]) {
                counters[i].move(entries[3 * i + 2], entries[3 * i + 1]);
            }
        }
        return false;
    }

    /** Makes the swap, and books it in these counters. */
    private double trial(Counter[] some, int row, int other) {
        int from = length;
        for (Counter counter : some) {
            note(counter, row);
            if (counter.own || home(row) != home(other)) {
                note(counter, other);
            }
        }
        swap(row, other);
        double change = 0;
        for (int i = from; i < length; i++) {
            entries[3 * i + 2] = counters[i].cell(entries[3 * i]);
            change += entries[3 * i + 1] == entries[3 * i + 2]
                    ? 0
                    : counters[i].move(entries[3 * i + 1], entries[3 * i + 2]);
        }
        return change;
    }

    private int home(int row) {
        return unit == Unit.PERSON && kin.people.isHoused() ? kin.home(row) : row;
    }

    private void note(Counter counter, int row) {
        if (counter.own || !kin.people.isHoused()) {
            enter(counter, row);
        } else if (counter.unit == Unit.HOUSEHOLD) {
            enter(counter, home(row));
        } else {
            for (int i = 0; i < kin.members.size(home(row)); i++) {
                enter(counter, kin.members.row(home(row), i));
            }
        }
    }

    private void enter(Counter counter, int row) {
        if (length == counters.length) {
            counters = Arrays.copyOf(counters, 2 * length);
            entries = Arrays.copyOf(entries, 6 * length);
        }
        counters[length] = counter;
        entries[3 * length] = row;
        entries[3 * length++ + 1] = counter.cell(row);
    }

    private void swap(int row, int other) {
        for (Levels column : columns) {
            int code = column.code(row);
            column.set(row, column.code(other));
            column.set(other, code);
        }
    }
}
