package townsfolk.cli.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.read.Band;
import townsfolk.core.read.Sheet;

/** What a sheet holds: its dimensions, their totals, and its numbers and marks. */
public final class Inspection {
    /** A level must be the sum of the others this often, within rounding, to pass for their total. */
    private static final int SUMS = 3;

    private final Sheet sheet;
    private final int valueColumns;
    private final List<LabelColumn> labels;
    private final double[] values;
    private final Map<String, Integer> marks = new TreeMap<>();
    private final Set<String> problems = new LinkedHashSet<>();
    private final List<LabelColumn> dimensions;

    public Inspection(Sheet sheet) {
        this.sheet = sheet;
        valueColumns = (int) IntStream.range(0, sheet.names().size())
                .filter(sheet::holdsValues)
                .count();
        Sheet cells = valueColumns == 0 ? sheet : sheet.unpivoted();
        int labelled = cells.names().size() - Math.min(1, valueColumns);
        labels = IntStream.range(0, labelled)
                .mapToObj(column -> LabelColumn.of(cells, column))
                .toList();
        values = new double[cells.size()];
        Arrays.setAll(values, row -> valueColumns == 0 ? Double.NaN : value(cells, row, labelled));
        dimensions = independent();
    }

    /** The report for a reader, with every line a YAML comment so that the whole output can be pasted. */
    public String description() {
        List<String> lines = new ArrayList<>(List.of(sheet.origin().toString()));
        sheet.facts().forEach((topic, fact) -> lines.add("  " + topic + ": " + fact));
        lines.add("Labels");
        for (LabelColumn column : labels) {
            int count = column.levels().size();
            lines.add("  " + column.name() + " (" + count + (count == 1 ? " level): " : " levels): ")
                    + list(column.levels()));
            if (!column.bands().isEmpty()) {
                lines.add("    as ranges: "
                        + Labels.list(
                                column.bands().stream().map(Band::toString).toList()));
            }
            List<String> totals = Stream.concat(column.totals().stream(), sumOfOthers(column).stream())
                    .toList();
            if (!totals.isEmpty()) {
                lines.add("    totals: " + list(totals));
            }
        }
        var numbers = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        lines.add("Values");
        lines.add(
                numbers.getCount() == 0
                        ? "  no numbers"
                        : "  " + numbers.getCount() + " numbers from " + LongForm.plain(numbers.getMin()) + " to "
                                + LongForm.plain(numbers.getMax()));
        marks.forEach((mark, count) -> lines.add("  " + mark + ": " + count + (count == 1 ? " cell" : " cells")));
        problems.forEach(problem -> lines.add("  problem: " + problem));
        return lines.stream()
                .map(line -> "# " + line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ") + "\n")
                .collect(Collectors.joining());
    }

    Sheet sheet() {
        return sheet;
    }

    int valueColumns() {
        return valueColumns;
    }

    /** The fewest columns that tell the cells apart as well as all of them do. */
    List<LabelColumn> dimensions() {
        return dimensions;
    }

    boolean hasRepeats() {
        return distinct(dimensions) < values.length;
    }

    /** A level that is a total by its figures, whatever it is called. */
    Optional<String> sumOfOthers(LabelColumn column) {
        double[] sums = new double[column.levels().size()];
        if (!dimensions.contains(column) || sums.length < 3 || !column.totals().isEmpty()) {
            return Optional.empty();
        }
        long[] keys = LabelColumn.keys(
                dimensions.stream().filter(other -> !other.equals(column)).toList(), values.length);
        Set<Long> unknown = IntStream.range(0, values.length)
                .filter(row -> Double.isNaN(values[row]))
                .mapToObj(row -> keys[row])
                .collect(Collectors.toSet());
        IntStream.range(0, values.length)
                .filter(row -> !unknown.contains(keys[row]))
                .forEach(row -> sums[column.codes()[row]] += values[row]);
        int largest = IntStream.range(0, sums.length)
                .boxed()
                .max(Comparator.comparingDouble(level -> sums[level]))
                .orElseThrow();
        Map<Long, double[]> groups = new HashMap<>();
        for (int row = 0; row < values.length; row++) {
            groups.computeIfAbsent(keys[row], key -> new double[2])[column.codes()[row] == largest ? 0 : 1] +=
                    values[row];
        }
        List<double[]> known = groups.values().stream()
                .filter(pair -> pair[0] > 0 && pair[1] > 0)
                .toList();
        boolean total =
                known.size() >= SUMS && known.stream().allMatch(pair -> Math.abs(pair[0] - pair[1]) <= 0.005 * pair[0]);
        return total ? Optional.of(column.levels().get(largest)) : Optional.empty();
    }

    private double value(Sheet cells, int row, int column) {
        try {
            double value = cells.number(row, column);
            if (cells.isMark(row, column)) {
                String meaning = Double.isNaN(value) ? "unknown" : LongForm.plain(value);
                marks.merge(list(List.of(cells.text(row, column))) + ", read as " + meaning, 1, Integer::sum);
            }
            return value;
        } catch (InputException e) {
            if (problems.size() < 5) {
                problems.addAll(e.problems());
            }
            return Double.NaN;
        }
    }

    /** Row numbers go first; of a code and its name, the one that is better understood stays. */
    private List<LabelColumn> independent() {
        List<LabelColumn> kept = new ArrayList<>(
                labels.stream().filter(column -> column.levels().size() > 1).toList());
        long needed = distinct(kept);
        List<LabelColumn> candidates = new ArrayList<>(kept);
        Collections.reverse(candidates);
        candidates.sort(
                Comparator.comparingInt((LabelColumn column) -> -column.levels().size())
                        .thenComparingInt(column ->
                                column.totals().size() + column.bands().size())
                        .thenComparing(column -> !column.name().equalsIgnoreCase("id")));
        for (LabelColumn column : candidates) {
            if (distinct(kept.stream().filter(other -> !other.equals(column)).toList()) == needed) {
                kept.remove(column);
            }
        }
        return kept;
    }

    private long distinct(List<LabelColumn> columns) {
        long[] keys = LabelColumn.keys(columns, values.length);
        Arrays.sort(keys);
        return IntStream.range(0, keys.length)
                .filter(i -> i == 0 || keys[i] != keys[i - 1])
                .count();
    }

    private static String list(List<String> labels) {
        return Labels.list(labels.stream()
                .map(label -> label.isEmpty() ? "(blank)" : '"' + label + '"')
                .toList());
    }
}
