package townsfolk.cli.recipe.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import townsfolk.core.input.Labels;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Finds totals by their figures, for those that bear a name such as a region's rather than the word "total". */
final class SumLabels {
    /** One of three numbers is too often the sum of the other two by chance. */
    private static final int FEWEST_PARTS = 3;
    /** Offices round each figure, so a total may be off by this part of it. */
    private static final double ROUNDING_SHARE = 0.005;

    private SumLabels() {}

    /** The zones of a table of residents, without those that are surely sums of others. */
    static List<String> zones(TableEntry entry, String zone, Findings findings) {
        Map<String, Double> counts = entry.checksums(zone);
        List<String> labels = counts.keySet().stream()
                .filter(label -> counts.getOrDefault(label, 0.0) > 0)
                .toList();
        double[] figures = labels.stream()
                .mapToDouble(label -> counts.getOrDefault(label, 0.0))
                .toArray();
        BitSet exact = exactSums(figures);
        BitSet sums = exact.isEmpty() ? grandTotal(figures, ROUNDING_SHARE) : exact;
        List<String> named = sums.stream().mapToObj(labels::get).toList();
        boolean sure = !exact.isEmpty() && figures.length - sums.cardinality() >= FEWEST_PARTS;
        // Among labels of one form, or among codes, a sum of two is more likely chance than a total.
        boolean alike = labels.stream()
                        .map(label -> label.chars().anyMatch(Character::isDigit) ? 0 : label.length())
                        .distinct()
                        .count()
                == 1;
        if (!named.isEmpty()) {
            Consumer<String> report = sure || !alike ? findings::warn : findings::note;
            report.accept(entry.selection().sheet().origin() + ": " + zone + " " + Labels.list(named)
                    + (named.size() == 1 ? " is the sum of the others, " : " are sums of others, ")
                    + (sure ? "and left out of " + entry.name() + ". " : "so people may be counted twice. ")
                    + "List a total under except. If all are zones, list them under geography or attributes.");
        }
        return entry.labels(zone).stream()
                .filter(label -> !sure || !named.contains(label))
                .toList();
    }

    /** Warns of a category that is the sum of the others in every row, where the rows are too many for chance. */
    static void report(Table table, String column, Findings findings) {
        Dimension side = table.dimension(column).orElseThrow();
        double[] values = table.withLast(column).values();
        BitSet sums = new BitSet();
        sums.set(0, side.size());
        Set<List<Long>> evidence = new HashSet<>();
        for (int start = 0; start < values.length && !sums.isEmpty(); start += side.size()) {
            double[] row = Arrays.copyOfRange(values, start, start + side.size());
            double total = Arrays.stream(row).sum();
            if (total > 0) {
                sums.and(grandTotal(row, ROUNDING_SHARE));
                // Rows in the same proportions are one coincidence, not several.
                evidence.add(Arrays.stream(row)
                        .mapToObj(figure -> Math.round(100 * figure / total))
                        .toList());
            }
        }
        if (evidence.size() >= FEWEST_PARTS && !sums.isEmpty()) {
            findings.warn(
                    table.origin() + ": in " + table.name() + ", " + column + " \""
                            + side.categories().get(sums.nextSetBit(0))
                            + "\" is always the sum of the others, so people may be counted twice. List a total under except, or else list the levels under attributes.");
        }
    }

    private static BitSet exactSums(double[] figures) {
        int count = figures.length;
        for (boolean above : new boolean[] {true, false}) {
            double[] ordered = IntStream.range(0, count)
                    .mapToDouble(i -> figures[above ? i : count - 1 - i])
                    .toArray();
            BitSet heads = new BitSet();
            // The sums may stand under a total of their own.
            boolean topped = count > 1
                    && tiles(ordered, 1, heads)
                    && heads.stream().mapToDouble(i -> ordered[i]).sum() == ordered[0];
            if (topped) {
                heads.set(0);
            } else {
                heads.clear();
            }
            if (topped || tiles(ordered, 0, heads)) {
                BitSet sums = new BitSet();
                heads.stream().forEach(i -> sums.set(above ? i : count - 1 - i));
                return sums;
            }
        }
        return grandTotal(figures, 0);
    }

    /** Whether the figures are blocks from end to end, each a sum followed by its two or more parts. Marks the sums. */
    private static boolean tiles(double[] figures, int from, BitSet heads) {
        int at = from;
        while (at < figures.length) {
            int head = at++;
            double sum = 0;
            while (at < figures.length && sum < figures[head]) {
                sum += figures[at++];
            }
            if (sum != figures[head] || at - head < 3) {
                return false;
            }
            heads.set(head);
        }
        return true;
    }

    /** The figure that the others add up to, give or take rounding of at most this share of it. */
    private static BitSet grandTotal(double[] figures, double share) {
        double total = Arrays.stream(figures).sum();
        BitSet sums = new BitSet();
        if (Arrays.stream(figures).filter(figure -> figure > 0).count() > 2) {
            IntStream.range(0, figures.length)
                    .filter(i -> Math.abs(total - 2 * figures[i]) <= share * figures[i])
                    .forEach(sums::set);
        }
        return sums;
    }
}
