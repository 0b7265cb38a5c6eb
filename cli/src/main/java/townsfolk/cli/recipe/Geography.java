package townsfolk.cli.recipe;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import townsfolk.core.input.Labels;
import townsfolk.core.read.Sheet;

/** Lookup tables that give each zone its larger areas, or its codes in other files. */
final class Geography {
    private Geography() {}

    /** The attribute of each column, finest first. Without {@code columns}, the headers are the names. */
    static Map<String, Integer> columns(TableSpec spec, Selection selection) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        spec.columns().forEach((name, column) -> {
            if (column.size() != 1) {
                throw spec.origin().error(name + " takes one column.");
            }
            columns.put(name, selection.column(column.get(0)));
        });
        if (columns.isEmpty()) {
            selection.sheet().names().forEach(name -> columns.put(name, columns.size()));
        }
        return columns;
    }

    /** Defines every column after the first as a grouping of the first. */
    static void define(TableSpec spec, Selection selection, Vocabulary vocabulary) {
        Map<String, Integer> columns = columns(spec, selection);
        List<String> names = List.copyOf(columns.keySet());
        Term fine = vocabulary.term(new Text(names.get(0), spec.origin()));
        List<Text> zones = texts(selection, requireNonNull(columns.get(names.get(0))));
        List<BitSet> levels = fine.levels(zones, total -> {});
        for (String name : names.subList(1, names.size())) {
            List<Text> areas = texts(selection, requireNonNull(columns.get(name)));
            Map<String, Text> parents = new HashMap<>();
            Map<String, BitSet> groups = new TreeMap<>(Comparator.comparing(Labels::key));
            for (int i = 0; i < zones.size(); i++) {
                Text area = areas.get(i);
                Text first = parents.computeIfAbsent(Labels.key(zones.get(i).value()), zone -> area);
                if (!Labels.key(first.value()).equals(Labels.key(area.value()))) {
                    throw area.error(
                            names.get(0) + " " + zones.get(i) + " is in " + name + " " + area + " here, and in " + first
                                    + " on line " + first.origin().line() + ". A zone has one parent.");
                }
                if (!levels.get(i).isEmpty() && !area.value().isEmpty()) {
                    groups.computeIfAbsent(area.value(), key -> new BitSet()).or(levels.get(i));
                }
            }
            vocabulary.define(Term.grouping(name, fine.base(), groups, true));
        }
    }

    private static List<Text> texts(Selection selection, int column) {
        Sheet sheet = selection.sheet();
        return IntStream.of(selection.rows())
                .mapToObj(row -> new Text(sheet.text(row, column), sheet.origin(row)))
                .toList();
    }
}
