package townsfolk.core.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Turns a table's figures into counts of the population. A row is a set of cells whose shares add up to one. */
final class Scaling {
    /** Tables of these count weddings or births, so they say how pairs are distributed and not how many there are. */
    private static final List<String> PAIRS = Stream.of(
                    Derived.COUPLE, Derived.AGE_GAP, Derived.MOTHER_GAP, Derived.FATHER_GAP)
            .map(Attribute::name)
            .toList();

    /** Two counts of the same people differ by no more than this part. */
    private static final double SAME_ROW = 0.01;

    private final int[] rowOfCell;
    private final int rows;

    /** Rows run along the subjects, or over the whole table where there are none. */
    Scaling(Table table, Set<String> subjects) {
        Table margin = table.margin(table.names().stream()
                .filter(name -> !subjects.isEmpty() && !subjects.contains(name))
                .toList());
        rows = margin.values().length;
        rowOfCell = IntStream.range(0, table.values().length)
                .map(table.cellsIn(margin))
                .toArray();
    }

    static boolean isOfPairs(Table table) {
        return table.names().stream().anyMatch(PAIRS::contains);
    }

    /**
     * Whether a table's total is too far from our own count in its cells. A table by zone never is, one by larger areas
     * only if it counts more, and neither is one that would say nothing once each of its rows was scaled.
     */
    boolean isOfAnotherArea(Table table, String zone, double[] ours, double fraction) {
        Optional<Dimension> areas = table.dimension(zone);
        if (rows == ours.length || areas.filter(Dimension::isSingleLevels).isPresent()) {
            return false;
        }
        double total = Measures.of(table.values(), ours).observed();
        double excess = table.total() * fraction - total;
        return total > 0
                && (areas.isPresent() ? excess : Math.abs(excess)) > Allowance.SAME_AREA * total
                && !mostRowsAgree(table, ours, fraction);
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
    private static @Nullable String subjectOf(Table shares) {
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
        double[] theirSums = sums(figures);
        double[] ourSums = sums(ours);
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
