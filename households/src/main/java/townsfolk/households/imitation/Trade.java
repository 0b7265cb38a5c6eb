package townsfolk.households.imitation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;

/** One kind of move: two rows of a pool swap their values of some columns, if the population is then more like the sample. */
final class Trade {
    private static final double TIE = 1e-9;

    /** A swap that costs the habits this much is not worth what it could give back to the tables. */
    private static final double HOPELESS = 3;

    /** A swap that has cost some habits this much is not shown to the rest. */
    private static final double LOST = 6;

    private static final int SEEKING = 40;

    /** Hears of two rows that have swapped. */
    interface Listener {
        void accept(int row, int other);
    }

    private final Kinfolk kin;
    private final Unit unit;
    private final Levels[] columns;
    /** The habits, and then the tables. */
    private final Counter[] counters;

    private final int habits;
    private final IntPredicate implausible;

    /** For each counter, the cell that each of its rows is counted in. */
    private final int[][] cells;

    /** What the move in hand has changed, in threes: the counter, the row, and the cell that it has left. */
    private int[] entries = new int[3 * 64];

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
        this.habits = habits.size();
        counters = Stream.concat(habits.stream(), tables.stream()).toArray(Counter[]::new);
        cells = Stream.of(counters)
                .map(counter -> IntStream.range(
                                0, kin.people.frame(counter.unit).size())
                        .map(counter::cell)
                        .toArray())
                .toArray(int[][]::new);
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
        swap(row, other);
        double change = 0;
        for (int i = 0; i < counters.length; i++) {
            if (i <= habits && change >= (i == habits ? HOPELESS : LOST)) {
                break;
            }
            change += recountAround(i, row) + recountAround(i, other);
        }
        if (change < Math.min(bound, HOPELESS) && !implausible.test(home(row)) && !implausible.test(home(other))) {
            return true;
        }
        swap(row, other);
        for (int i = length - 3; i >= 0; i -= 3) {
            move(entries[i], entries[i + 1], entries[i + 2]);
        }
        return false;
    }

    private int home(int row) {
        return unit == Unit.PERSON && kin.people.isHoused() ? kin.home(row) : row;
    }

    /** Counts again the rows whose cells may follow from this one, and gives the change in cost. */
    private double recountAround(int counter, int row) {
        if (counters[counter].own || !kin.people.isHoused()) {
            return recount(counter, row);
        }
        int home = home(row);
        if (counters[counter].unit == Unit.HOUSEHOLD) {
            return recount(counter, home);
        }
        double change = 0;
        for (int i = 0; i < kin.members.size(home); i++) {
            change += recount(counter, kin.members.row(home, i));
        }
        return change;
    }

    private double recount(int counter, int row) {
        int cell = counters[counter].cell(row);
        if (cell == cells[counter][row]) {
            return 0;
        }
        entries = length < entries.length ? entries : Arrays.copyOf(entries, 2 * length);
        entries[length++] = counter;
        entries[length++] = row;
        entries[length++] = cells[counter][row];
        return move(counter, row, cell);
    }

    private double move(int counter, int row, int cell) {
        int left = cells[counter][row];
        cells[counter][row] = cell;
        return counters[counter].move(left, cell);
    }

    private void swap(int row, int other) {
        for (Levels column : columns) {
            int code = column.code(row);
            column.set(row, column.code(other));
            column.set(other, code);
        }
    }
}
