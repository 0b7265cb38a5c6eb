package townsfolk.cli.recipe.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.Totals;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Finds totals by their figures, for those that bear a region's name, or none, rather than the word "total". */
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
        boolean dropped = !exact.isEmpty() && figures.length - sums.cardinality() >= FEWEST_PARTS;
        // A sum among its parts, or one that is named like them, is more likely to be chance than one that stands
        // apart.
        boolean apart = (sums.get(0) || sums.get(Math.max(0, figures.length - 1))) && !allSame(labels, String::length);
        boolean alike = allSame(labels, label -> label.chars().anyMatch(Character::isDigit) ? 0 : label.length());
        if (!named.isEmpty()) {
            Consumer<String> report = (dropped ? apart : alike) ? findings::note : findings::warn;
            report.accept(entry.selection().sheet().origin() + ": " + zone + " " + Labels.list(named)
                    + (named.size() == 1 ? " is the sum of the others, " : " are sums of others, ")
                    + (dropped ? "and left out of " + entry.name() + ". " : "so people may be counted twice. ")
                    + "List a total under except. If all are zones, list them under geography or attributes.");
        }
        Set<String> leftOut = dropped ? new HashSet<>(named) : Set.of();
        return entry.labels(zone).stream()
                .filter(label -> !leftOut.contains(label))
                .toList();
    }

    private static boolean allSame(List<String> labels, ToIntFunction<String> form) {
        return labels.stream().mapToInt(form).distinct().count() == 1;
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

    /** Finds the rows of totals that lack labels, as a spreadsheet's sum or a database's roll-up leaves them. */
    static final class Blank {
        private final TableEntry entry;
        private final List<Side> stubs;
        /** For each stub, the labels of that kind to which the recipe gives no meaning. */
        private final List<BitSet> blanks;

        private final List<BitSet> totals;

        private Blank(TableEntry entry, Vocabulary vocabulary) {
            this.entry = entry;
            stubs = entry.sides().stream().filter(side -> !side.across()).toList();
            blanks = stubs.stream()
                    .map(side -> find(side, vocabulary, String::isEmpty))
                    .toList();
            // A total that is the only label stands for everyone.
            totals = stubs.stream()
                    .map(side -> find(
                            side,
                            vocabulary,
                            label -> Totals.isTotal(label) && side.present().size() > 1))
                    .toList();
        }

        /** The entry without the rows that lack a label and say "total", or are the sum of the rows with their other labels. */
        static TableEntry without(TableEntry entry, Vocabulary vocabulary, Findings findings) {
            if (entry.sides().stream().noneMatch(Side::hasBlank)) {
                return entry;
            }
            BitSet sums = new Blank(entry, vocabulary).sums();
            if (sums.isEmpty()) {
                return entry;
            }
            int[] rows = entry.selection().rows();
            Sheet sheet = entry.selection().sheet();
            findings.note(entry.name() + ": left out the totals without a label, on line "
                    + Labels.list(sums.stream()
                            .mapToObj(row ->
                                    String.valueOf(sheet.origin(rows[row]).line()))
                            .toList())
                    + ".");
            Selection kept = entry.selection().keep(row -> !sums.get(row));
            return new TableEntry(
                    entry.name(), entry.spec(), kept, entry.layout(), Side.allOf(entry.spec(), kept, entry.layout()));
        }

        private BitSet find(Side side, Vocabulary vocabulary, Predicate<String> kind) {
            BitSet labels = new BitSet();
            for (int label = 0; label < side.meanings().size(); label++) {
                labels.set(
                        label,
                        side.meanings()
                                .get(label)
                                .map(Word::value)
                                .filter(kind)
                                .filter(text -> !vocabulary
                                        .term(Word.of(side.name(), entry.spec().origin()))
                                        .lists(text))
                                .isPresent());
            }
            return labels;
        }

        private BitSet sums() {
            BitSet sums = new BitSet();
            List<Integer> parts = new ArrayList<>();
            Map<List<Boolean>, List<Integer>> untitled = new HashMap<>();
            for (int row = 0; row < entry.selection().rows().length; row++) {
                List<Boolean> lacking = has(row, blanks);
                if (has(row, totals).contains(true)) {
                    sums.set(row, lacking.contains(true));
                } else if (lacking.contains(true)) {
                    untitled.computeIfAbsent(lacking, kind -> new ArrayList<>()).add(row);
                } else {
                    parts.add(row);
                }
            }
            List<Integer> rows =
                    untitled.values().stream().flatMap(List::stream).toList();
            // One row that lacks only some of its labels is more likely a slip, whatever its figure.
            boolean slip = rows.size() == 1 && has(rows.get(0), blanks).contains(false);
            if (!slip
                    && untitled.entrySet().stream().allMatch(kind -> areSums(kind.getValue(), parts, kind.getKey()))) {
                rows.forEach(sums::set);
            }
            return parts.isEmpty() ? new BitSet() : sums;
        }

        private List<Boolean> has(int row, List<BitSet> labels) {
            return IntStream.range(0, stubs.size())
                    .mapToObj(d -> labels.get(d).get(stubs.get(d).labelOf()[row]))
                    .toList();
        }

        private boolean areSums(List<Integer> sums, List<Integer> parts, List<Boolean> summed) {
            Map<List<Integer>, List<Integer>> groups =
                    parts.stream().collect(Collectors.groupingBy(row -> labels(row, summed)));
            boolean several = false;
            for (int row : sums) {
                List<Integer> group = groups.getOrDefault(labels(row, summed), List.of());
                several |= group.size() > 1;
                for (EntryLayout.Figure figure : entry.layout().figures()) {
                    double total = known(row, figure);
                    double sum = group.stream()
                            .mapToDouble(part -> known(part, figure))
                            .sum();
                    if (Math.abs(sum - total) > ROUNDING_SHARE * total) {
                        return false;
                    }
                }
            }
            return several;
        }

        private List<Integer> labels(int row, List<Boolean> summed) {
            return IntStream.range(0, stubs.size())
                    .mapToObj(d -> summed.get(d) ? -1 : stubs.get(d).labelOf()[row])
                    .toList();
        }

        private double known(int row, EntryLayout.Figure figure) {
            return entry.known(entry.selection().rows()[row], figure.column());
        }
    }
}
