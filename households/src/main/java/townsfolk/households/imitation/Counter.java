package townsfolk.households.imitation;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import townsfolk.core.population.Unit;

/** A running count of a population in some cells, which prices each change. */
final class Counter {

    static final double FORBIDDEN = 1e6;
    private static final double[] LOGS = IntStream.range(0, 1 << 12)
            .mapToDouble(count -> StrictMath.log(count + 0.5))
            .toArray();

    /** What one more row costs in a cell that has so many. */
    private interface Price {
        double next(int cell, int count);
    }

    final Unit unit;
    final boolean own;
    private final IntUnaryOperator cells;
    private final int[] counts;
    private final Price price;

    private Counter(Unit unit, boolean own, IntUnaryOperator cells, int[] counts, Price price) {
        this.unit = unit;
        this.own = own;
        this.cells = cells;
        this.counts = counts;
        this.price = price;
    }

    /** Prices by the relative entropy to the sample, whose least value under fixed margins is the sample raked to them. */
    static Counter of(Habit habit, Function<int[], double[]> learning, IntStream rows) {
        IntUnaryOperator cells = habit.cell().code();
        int[] counts = count(cells, habit.cell().size(), rows);
        double[] sampleLogs = learning.apply(counts);
        return new Counter(
                habit.unit(),
                habit.own(),
                cells,
                counts,
                (cell, count) -> (count < LOGS.length ? LOGS[count] : StrictMath.log(count + 0.5)) - sampleLogs[cell]);
    }

    /** Keeps a table's counts near what they are now, at a price for each squared difference; an empty cell stays so. */
    static Counter keeping(
            Unit unit, boolean own, IntUnaryOperator cells, int size, IntStream rows, DoubleSupplier price) {
        int[] counts = count(cells, size, rows);
        int[] start = counts.clone();
        return new Counter(
                unit,
                own,
                cells,
                counts,
                (cell, count) ->
                        (start[cell] == 0 ? FORBIDDEN : price.getAsDouble()) * (2 * (count - start[cell]) + 1));
    }

    private static int[] count(IntUnaryOperator cells, int size, IntStream rows) {
        int[] counts = new int[size];
        rows.map(cells).filter(cell -> cell >= 0).forEach(cell -> counts[cell]++);
        return counts;
    }

    int cell(int row) {
        return cells.applyAsInt(row);
    }

    /** Moves a row from one cell to another, either of which may be -1, and gives the change in cost. */
    double move(int from, int to) {
        return (from < 0 ? 0 : -price.next(from, --counts[from])) + (to < 0 ? 0 : price.next(to, counts[to]++));
    }
}
