package townsfolk.households.imputation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** The shares of a subject's categories given some conditions, and given fewer of them where a cell is thin. */
public final class Conditional {
    /** The subject's shares among those who meet some conditions, and how many cases stand behind each. */
    record Cell(double[] weights, double[] cases) {}

    /** A table's cell or a sample's member: a category of each condition, or -1, and last of the subject. */
    record Observation(int[] categories, double weight, double cases) {}

    private final Dimension subject;
    private final List<Dimension> given;
    private final List<Observation> observations;
    private final int minCount;
    private final Map<BitSet, Map<List<Integer>, Cell>> cells = new HashMap<>();

    Conditional(Dimension subject, List<Dimension> given, List<Observation> observations, int minCount) {
        this.subject = subject;
        this.given = List.copyOf(given);
        this.observations = observations;
        this.minCount = minCount;
    }

    /** A table as the shares of one of its dimensions. Of the others, the last is the first to be dropped. */
    public static Conditional of(Table table, String subject, int minCount) {
        Table sorted = table.withLast(subject);
        List<String> order = sorted.names();
        Dimension own = sorted.dimension(subject).orElseThrow();
        double[] values = filled(sorted.values(), own.size(), table.shares());
        List<Observation> observations = IntStream.range(0, values.length)
                .filter(cell -> values[cell] > 0)
                .mapToObj(cell -> new Observation(
                        IntStream.range(0, order.size())
                                .map(d -> sorted.category(cell, d))
                                .toArray(),
                        values[cell],
                        values[cell]))
                .toList();
        return new Conditional(
                own, sorted.dimensions().subList(0, order.size() - 1), observations, table.shares() ? 0 : minCount);
    }

    /** Unknown cells take their column's part of the table, scaled to their row's known counts or to what is left of 1. */
    private static double[] filled(double[] values, int width, boolean shares) {
        double[] columns = new double[width];
        for (int cell = 0; cell < values.length; cell++) {
            columns[cell % width] += Double.isNaN(values[cell]) ? 0 : values[cell];
        }
        double[] filled = values.clone();
        for (int start = 0; start < values.length; start += width) {
            double row = 0;
            double known = 0;
            double unknown = 0;
            for (int c = 0; c < width; c++) {
                boolean missing = Double.isNaN(values[start + c]);
                row += missing ? 0 : values[start + c];
                known += missing ? 0 : columns[c];
                unknown += missing ? columns[c] : 0;
            }
            double scale = shares ? Math.max(0, 1 - row) / unknown : row / known;
            for (int c = 0; c < width; c++) {
                if (Double.isNaN(values[start + c])) {
                    filled[start + c] = Double.isFinite(scale) ? scale * columns[c] : 0;
                }
            }
        }
        return filled;
    }

    Dimension subject() {
        return subject;
    }

    List<Dimension> given() {
        return given;
    }

    int minCount() {
        return minCount;
    }

    /**
     * The cells of someone in these categories, from the most conditions to none. A condition with category -1 is left
     * out from the start.
     */
    List<Cell> backOff(int[] categories) {
        BitSet kept = new BitSet();
        IntStream.range(0, categories.length).filter(d -> categories[d] >= 0).forEach(kept::set);
        Cell empty = new Cell(new double[subject.size()], new double[subject.size()]);
        List<Cell> found = new ArrayList<>();
        for (int left = kept.cardinality(); left >= 0; left--) {
            found.add(cells.computeIfAbsent((BitSet) kept.clone(), this::tabulate)
                    .getOrDefault(key(categories, kept), empty));
            kept.clear(Math.max(0, kept.length() - 1));
        }
        return found;
    }

    private Map<List<Integer>, Cell> tabulate(BitSet kept) {
        Map<List<Integer>, Cell> table = new HashMap<>();
        for (Observation observation : observations) {
            Cell cell = table.computeIfAbsent(
                    key(observation.categories, kept),
                    key -> new Cell(new double[subject.size()], new double[subject.size()]));
            cell.weights[observation.categories[given.size()]] += observation.weight;
            cell.cases[observation.categories[given.size()]] += observation.cases;
        }
        return table;
    }

    private static List<Integer> key(int[] categories, BitSet kept) {
        List<Integer> key = new ArrayList<>();
        for (int d = kept.nextSetBit(0); d >= 0; d = kept.nextSetBit(d + 1)) {
            key.add(categories[d]);
        }
        return key;
    }
}
