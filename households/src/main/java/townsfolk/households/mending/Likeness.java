package townsfolk.households.mending;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import townsfolk.core.measure.Scorer;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.StepContext;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * A table of how many kin or households are alike, and for each of its rows the rate at which they are made so. The
 * others may be alike by chance, so the rates are found by trial.
 */
final class Likeness {
    private static final int YES = 1;

    final Unit unit;
    private final int[] rowOf;
    private final int[] sizes;
    private final double[] wanted;
    private final double[] rates;
    /** How many of each row are unlike with no help. */
    private final double[] room;

    private final IntUnaryOperator answers;
    private final StepContext context;
    private int[] alike;

    /** The table's subject is the column that says no or yes, and {@code answers} reads it. */
    Likeness(Target target, IntUnaryOperator answers, Population people, Derived derived, StepContext context) {
        this.context = context;
        unit = target.unit();
        Table table = target.table().withLast(requireNonNull(target.subject()));
        List<Dimension> sides = table.dimensions().subList(0, table.dimensions().size() - 1);
        Dimension answer = table.dimensions().get(sides.size());
        this.answers = answers;
        IntUnaryOperator rows = Scorer.cells(people, unit, sides, name -> derived.reader(unit, name));
        sizes = new int[table.values().length / answer.size()];
        rowOf = context.each(people.frame(unit).size(), i -> answers.applyAsInt(i) < 0 ? -1 : rows.applyAsInt(i));
        for (int row : rowOf) {
            if (row >= 0) {
                sizes[row]++;
            }
        }
        wanted = new double[sizes.length];
        Arrays.setAll(wanted, row -> {
            double no = figure(table, row, answer.category(0));
            double yes = figure(table, row, answer.category(YES));
            double scale = table.shares() ? sizes[row] : context.fraction();
            return Double.isNaN(no)
                    ? yes * scale
                    : Double.isNaN(yes) ? sizes[row] - no * scale : sizes[row] * yes / (no + yes);
        });
        alike = count();
        rates = new double[sizes.length];
        room = IntStream.range(0, sizes.length)
                .mapToDouble(row -> Math.max(1, sizes[row] - alike[row]))
                .toArray();
    }

    private static double figure(Table table, int row, int category) {
        int width = table.dimensions().get(table.dimensions().size() - 1).size();
        return category < 0 ? Double.NaN : table.values()[row * width + category];
    }

    private int[] count() {
        int[] counts = new int[sizes.length];
        for (int row : context.each(rowOf.length, i -> rowOf[i] >= 0 && answers.applyAsInt(i) == YES ? rowOf[i] : -1)) {
            if (row >= 0) {
                counts[row]++;
            }
        }
        return counts;
    }

    /** The rate for a person or household; NaN if the table says nothing of it. */
    double rate(int row) {
        return rowOf[row] < 0 || Double.isNaN(wanted[rowOf[row]]) ? Double.NaN : rates[rowOf[row]];
    }

    /** Moves the rates by what the last deal was off, and gives how many that concerns, as a part of all. */
    double adjust() {
        double moved = 0;
        for (int row = 0; row < rates.length; row++) {
            if (!Double.isNaN(wanted[row])) {
                double rate = Math.max(0, Math.min(1, rates[row] + (wanted[row] - alike[row]) / room[row]));
                moved += Math.abs(rate - rates[row]) * room[row];
                rates[row] = rate;
            }
        }
        return moved / Math.max(1, IntStream.of(sizes).sum());
    }

    void recount() {
        alike = count();
    }

    /** The part of all that should be alike, and is not although every one of its row was tried. */
    double outOfReach() {
        return IntStream.range(0, sizes.length)
                        .filter(row -> rates[row] == 1)
                        .mapToDouble(row -> Math.max(0, wanted[row] - alike[row]))
                        .sum()
                / Math.max(1, IntStream.of(sizes).sum());
    }
}
