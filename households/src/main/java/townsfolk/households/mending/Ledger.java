package townsfolk.households.mending;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import townsfolk.core.measure.Scorer;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** A running count of the population in one goal's cells. */
final class Ledger {
    /** Somebody in a cell that should have nobody, such as a retired child, is worse than one too many elsewhere. */
    private static final double UNHEARD_OF = 1.5;

    private static final double MET = 2.5;

    /** Counts that are only to be kept set nothing but the prices of their cells, for which so many rows will do. */
    private static final int SAMPLE = 40_000;

    final Goal goal;
    /** The stored columns that its cells follow from. */
    final Set<Levels> sources = new LinkedHashSet<>();
    /** Whether a row's cell is settled by that row alone, so that no other member of its household matters. */
    final boolean own;

    private final boolean kept;
    /** One row in this many was counted. */
    private final int step;

    private double price;
    private final IntUnaryOperator cells;
    private final int[] counts;
    private final double[] wanted;
    private double total;
    private double lack;
    private double error;

    /** With {@code kept}, the counts are only to stay near what they are now, by chi-square. */
    Ledger(Goal goal, Population people, Derived derived, boolean kept) {
        this.goal = goal;
        this.kept = kept;
        goal.dimensions().forEach(side -> sources.addAll(derived.sources(goal.unit(), side.name())));
        own = goal.dimensions().stream().allMatch(side -> isOwn(side, people.frame(goal.unit()), derived));
        Function<String, IntUnaryOperator> readers = name -> derived.reader(goal.unit(), name);
        // Tables of households leave institutions out, but rules hold for them too.
        cells = goal.isRule()
                ? Table.cellsBy(goal.dimensions(), readers)
                : Scorer.cells(people, goal.unit(), goal.dimensions(), readers);
        counts = Arrays.copyOf(
                DoubleStream.of(goal.counted()).mapToInt(count -> (int) count).toArray(), goal.wanted().length);
        int uncounted = goal.counted().length == 0 ? people.frame(goal.unit()).size() : 0;
        step = kept ? uncounted / SAMPLE + 1 : 1;
        for (int row = 0; row < uncounted; row += step) {
            int cell = cell(row);
            if (cell >= 0) {
                counts[cell] += step;
            }
        }
        wanted = kept ? IntStream.of(counts).asDoubleStream().toArray() : goal.wanted();
        for (int cell = 0; cell < counts.length; cell++) {
            if (!isFree(cell)) {
                total += Math.max(counts[cell], wanted[cell]);
                lack += wanted[cell] - counts[cell];
                error += beyondRounding(counts[cell] - wanted[cell]);
            }
        }
        reprice();
    }

    private static double beyondRounding(double gap) {
        return Math.max(0, Math.abs(gap) - 0.5);
    }

    /** Sets the price for work on another goal: what is met by then is dearer. */
    void reprice() {
        price = goal.price() * (!kept && isMet() ? MET : 1);
    }

    private boolean isOwn(Dimension side, Frame frame, Derived derived) {
        return frame.find(side.name())
                .filter(column -> derived.sources(goal.unit(), side.name()).equals(Set.of(column)))
                .isPresent();
    }

    int cell(int row) {
        return cells.applyAsInt(row);
    }

    /** Counts one more or one fewer in a cell, and gives the change in cost. */
    double add(int cell, int sign) {
        double before = counts[cell] - wanted[cell];
        counts[cell] += sign;
        if (Double.isNaN(before)) {
            return 0;
        }
        lack -= sign;
        error += beyondRounding(before + sign) - beyondRounding(before);
        double change = kept
                ? chiSquare(cell, before + sign) - chiSquare(cell, before)
                : Math.abs(before + sign) - Math.abs(before);
        return price * change * (wanted[cell] == 0 && !kept ? UNHEARD_OF : 1);
    }

    /** A cell may hold a few whom the sample missed, so it is cheaper to leave than to enter. */
    private double chiSquare(int cell, double gap) {
        return gap * gap / (wanted[cell] + 0.5 * (gap < 0 ? step : 1));
    }

    /** What one more or one fewer in a cell would add to the sum of squared errors. */
    double unevenness(int cell, int sign) {
        return isFree(cell) ? 0 : 2 * sign * (counts[cell] - wanted[cell]) + 1;
    }

    /** How many rows it would help to take out of a cell. */
    int surplus(int cell) {
        return isFree(cell) ? 0 : (int) Math.ceil(counts[cell] - wanted[cell] - 0.5);
    }

    /** How many rows have to come in that are in no cell, or in a free one. */
    int lack() {
        return (int) Math.ceil(lack - 0.5);
    }

    /** The error beyond the nearest whole numbers. */
    double error() {
        return error;
    }

    double relativeError() {
        return error / Math.max(1, total);
    }

    boolean isMet() {
        return kept || error <= goal.tolerance() * total + 0.25;
    }

    boolean isFree(int cell) {
        return cell < 0 || Double.isNaN(wanted[cell]);
    }
}
