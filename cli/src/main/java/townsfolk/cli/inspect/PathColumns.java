package townsfolk.cli.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import townsfolk.cli.recipe.paths.HeaderLabels;
import townsfolk.core.input.Labels;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.Totals;
import townsfolk.core.read.labels.LabelPaths;

/** Cuts headings that are paths into a column for each attribute, as {@code across} will. */
final class PathColumns {
    private PathColumns() {}

    /** The table as it is, unless its headings are paths and say all there is to say of their columns. */
    static LongTable of(Sheet sheet, LongTable table) {
        int[] values = IntStream.range(0, sheet.names().size())
                .filter(sheet::holdsValues)
                .toArray();
        Map<Integer, List<String>> whole = HeaderLabels.of(sheet, values, List.of(""), false, sheet.origin());
        List<String> headings =
                whole.values().stream().map(labels -> labels.get(0)).toList();
        Optional<LabelPaths> paths = LabelPaths.of(headings)
                .filter(found -> !found.names(Integer.MAX_VALUE).equals(headings))
                .filter(found -> headings.stream().distinct().count() == headings.size());
        List<LabelColumn> stubs = table.columns().stream()
                .filter(column -> column.place() == LabelColumn.Place.STUB)
                .toList();
        if (paths.isEmpty()) {
            return table;
        }
        List<String> names = names(paths.get(), headings.size(), stubs);
        Map<Integer, List<String>> labels = HeaderLabels.of(sheet, values, names, false, sheet.origin());
        List<LabelColumn> columns = new ArrayList<>(stubs);
        for (int i = 0; i < names.size(); i++) {
            int part = i;
            columns.add(
                    LabelColumn.of(names.get(part), LabelColumn.Place.PATH, table.size(), cell -> labels.getOrDefault(
                                    values[cell % values.length], names)
                            .get(part)));
        }
        return new LongTable(table.cells(), table.rows(), columns, table.values())
                .keep(cell -> labels.containsKey(values[cell % values.length]));
    }

    /** An attribute for each key, or else for each step that is crossed with the others. */
    private static List<String> names(LabelPaths paths, int count, List<LabelColumn> stubs) {
        int attributes = paths.keys().get(0).isEmpty()
                ? paths.attributes()
                : paths.keys().size();
        while (paths.keys().size() == 1 && attributes > 1 && !isCrossed(paths, count, attributes)) {
            attributes--;
        }
        List<String> names = new ArrayList<>();
        for (int i = 0; i < attributes; i++) {
            int part = i;
            int parts = attributes;
            LabelColumn column = LabelColumn.of("", LabelColumn.Place.PATH, count, label -> paths.split(label, parts)
                    .get(part));
            boolean ages = !column.bands().isEmpty()
                    && column.levels().stream().allMatch(level -> Totals.isTotal(level) || level.contains("year"));
            String name =
                    attributes == paths.keys().size() && !paths.keys().get(i).isEmpty()
                            ? paths.keys().get(i)
                            : column.isSexes() ? "sex" : ages ? "age" : "category";
            boolean taken = names.contains(name)
                    || stubs.stream().anyMatch(stub -> Labels.key(stub.name()).equals(Labels.key(name)));
            names.add(taken ? name + " " + (i + 1) : name);
        }
        return names;
    }

    private static boolean isCrossed(LabelPaths paths, int count, int attributes) {
        List<List<String>> leaves = IntStream.range(0, count)
                .filter(paths::isLeaf)
                .mapToObj(label -> paths.split(label, attributes))
                .toList();
        return IntStream.range(0, attributes)
                        .mapToLong(part -> leaves.stream()
                                .map(leaf -> leaf.get(part))
                                .distinct()
                                .count())
                        .reduce(1, (a, b) -> a * b)
                == leaves.size();
    }
}
