package townsfolk.core.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.Internal;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Turns a table's figures into counts of the population. A row is a set of cells whose shares add up to one. */
@Internal
public final class Scaling {
    /** Tables of these count weddings or births, so they say how pairs are distributed and not how many there are. */
    private static final List<String> PAIRS = Stream.of(
                    Derived.COUPLE, Derived.AGE_GAP, Derived.MOTHER_GAP, Derived.FATHER_GAP)
            .map(Attribute::name)
            .toList();

    /** Two counts of the same people differ by no more than this part. */
    private static final double SAME_ROW = 0.01;

    private final Table margin;
    private final int[] rowOfCell;
    private final int rows;

    /** Rows run along the subjects, or over the whole table where there are none. */
    Scaling(Table table, Set<String> subjects) {
        margin = table.margin(table.names().stream()
                .filter(name -> !subjects.isEmpty() && !subjects.contains(name))
                .toList());
        rows = margin.values().length;
        rowOfCell = IntStream.range(0, table.values().length)
                .map(table.cellsIn(margin))
                .toArray();
    }

    /** How many in each row have no value in one of these columns. */
    double[] blanks(Frame view, List<Levels> columns) {
        double[] blanks = new double[rows];
        IntUnaryOperator rowOf = margin.cellsOf(view);
        columns.stream()
                .filter(Levels::hasGaps)
                .flatMapToInt(column -> IntStream.range(0, view.size()).filter(one -> column.code(one) == Levels.NONE))
                .distinct()
                .map(rowOf)
                .filter(row -> row >= 0)
                .forEach(row -> blanks[row]++);
        return blanks;
    }

    /** Couples by zone are households like any others. */
    public static boolean isOfPairs(Table table, String zone) {
        return table.names().stream()
                .filter(name -> !name.equals(Derived.COUPLE.name())
                        || table.dimension(zone).isEmpty())
                .anyMatch(PAIRS::contains);
    }

    /**
     * Whether a table's total shows that it is of other people: it counts far more than it has room for here, or it has
     * no areas, takes in most of that room, and counts far fewer. A table by zone never is, and neither is one that
     * would say nothing once it was scaled.
     *
     * @param space the room: how many would be in its cells if they had other values in the columns that it is about
     */
    boolean isOfAnotherArea(Table table, String zone, double[] ours, LongSupplier space, double fraction) {
        Optional<Dimension> areas = table.dimension(zone);
        Measures known = Measures.of(table.values(), ours);
        if (rows == ours.length || known.cells() < 2 || known.observed() == 0 || table.isBySingle(zone)) {
            return false;
        }
        double total = known.expected() * fraction;
        double most = 1 - Allowance.SAME_AREA;
        // The room takes another pass over the people, and but for its rounding is no less than our count.
        if (total <= known.observed() * (1 + Allowance.SAME_AREA) - 1 && total >= most * known.observed()) {
            return false;
        }
        long room = space.getAsLong();
        boolean far = total > (1 + Allowance.SAME_AREA) * room
                || (areas.isEmpty() && known.observed() > most * room && total < most * known.observed());
        return far && !mostRowsAgree(table, ours, fraction);
    }

    /** Another area differs in every row. Where only a few rows do, a figure in them is wrong. */
    private boolean mostRowsAgree(Table table, double[] ours, double fraction) {
        double[] theirSums = sums(table.values());
        double[] ourSums = sums(ours);
        int[] filled = IntStream.range(0, rows)
                .filter(row -> theirSums[row] > 0 && ourSums[row] > 0)
                .toArray();
        long agreeing = IntStream.of(filled)
                .filter(row -> Math.abs(theirSums[row] * fraction - ourSums[row]) <= SAME_ROW * ourSums[row])
                .count();
        return 2 * agreeing > filled.length;
    }

    /** The dimension that a target gives shares of, if any. */
    static @Nullable String subject(Target target) {
        Table table = target.table();
        if (target.subject() != null) {
            return target.subject();
        }
        return table.shares()
                ? subjectOf(table)
                : table.names().stream().filter(PAIRS::contains).findFirst().orElse(null);
    }

    /** The dimension along which shares add up to one most nearly, or none if the whole table does. */
    public static @Nullable String subjectOf(Table shares) {
        String subject = null;
        double best = Math.abs(shares.total() - 1);
        for (String name : shares.names()) {
            double miss = Arrays.stream(new Scaling(shares, Set.of(name)).sums(shares.values()))
                    .filter(sum -> sum > 0)
                    .map(sum -> Math.abs(sum - 1))
                    .average()
                    .orElse(1);
            if (miss < best) {
                best = miss;
                subject = name;
            }
        }
        return subject;
    }

    /** The figures, with each row as large as ours. A row without figures is unknown. */
    double[] scale(double[] figures, boolean shares, double[] ours) {
        return scale(figures, shares, ours, new double[rows]);
    }

    /** The same, where each row also has some who should be in one of its cells and are in none. */
    double[] scale(double[] figures, boolean shares, double[] ours, double[] blanks) {
        double[] theirSums = sums(figures);
        double[] ourSums = sums(ours);
        Arrays.setAll(ourSums, row -> ourSums[row] + blanks[row]);
        double theirTotal = 0;
        double ourTotal = 0;
        for (int row = 0; row < rows; row++) {
            theirTotal += theirSums[row] > 0 ? theirSums[row] : 0;
            ourTotal += theirSums[row] > 0 ? ourSums[row] : 0;
        }
        double[] scaled = new double[figures.length];
        for (int cell = 0; cell < scaled.length; cell++) {
            int row = rowOfCell[cell];
            // A row with unknown cells has no sum to scale by, so it takes the scale of the complete rows.
            double factor = Double.isNaN(theirSums[row])
                    ? shares ? ourSums[row] : ourTotal / theirTotal
                    : theirSums[row] > 0 ? ourSums[row] / theirSums[row] : Double.NaN;
            scaled[cell] = figures[cell] * factor;
        }
        return ourTotal == 0 && theirTotal == 0 && !shares ? byKnownCells(figures, ours) : scaled;
    }

    private static double[] byKnownCells(double[] figures, double[] ours) {
        Measures totals = Measures.of(figures, ours);
        return Arrays.stream(figures)
                .map(figure -> figure * totals.observed() / totals.expected())
                .toArray();
    }

    private double[] sums(double[] values) {
        double[] sums = new double[rows];
        for (int cell = 0; cell < values.length; cell++) {
            sums[rowOfCell[cell]] += values[cell];
        }
        return sums;
    }
}
