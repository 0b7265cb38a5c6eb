package townsfolk.cli.inspect;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import townsfolk.core.read.Band;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.Totals;

/** A column of labels: its levels in order of appearance, and the level of each row. */
record LabelColumn(String name, List<String> levels, int[] codes) {
    private static final Pattern PERIOD =
            Pattern.compile("(?:\\d\\d?[./]){0,2}((?:19|20)\\d\\d)(?!\\d)(?: ?\\D.{0,14})?");

    static LabelColumn of(Sheet sheet, int column) {
        Map<String, Integer> codes = new LinkedHashMap<>();
        int[] rows = IntStream.range(0, sheet.size())
                .map(row -> codes.computeIfAbsent(sheet.text(row, column), level -> codes.size()))
                .toArray();
        return new LabelColumn(sheet.names().get(column), List.copyOf(codes.keySet()), rows);
    }

    /** A key for each row, equal where the rows agree in all the columns. */
    static long[] keys(List<LabelColumn> columns, int size) {
        long[] keys = new long[size];
        for (LabelColumn column : columns) {
            Arrays.setAll(keys, row -> (keys[row] + column.codes[row] + 1) * 0x9e3779b97f4a7c15L);
        }
        return keys;
    }

    List<String> totals() {
        return levels.stream().filter(Totals::isTotal).toList();
    }

    /** The ranges, if most labels are ranges and not plain numbers, which may be codes. */
    Collection<Band> bands() {
        Map<String, Band> bands = Band.parseAll(levels);
        boolean worded = bands.keySet().stream().anyMatch(label -> !label.matches("\\d+"));
        return worded && 2 * bands.size() > levels.size() ? bands.values() : List.of();
    }

    /** The latest level, if all levels are years or dates. */
    Optional<String> latestPeriod() {
        return levels.stream().allMatch(PERIOD.asMatchPredicate())
                ? levels.stream()
                        .max(Comparator.comparing(
                                        (String level) -> PERIOD.matcher(level).replaceAll("$1"))
                                .thenComparing(level -> level))
                : Optional.empty();
    }
}
