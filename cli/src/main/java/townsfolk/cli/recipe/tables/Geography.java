package townsfolk.cli.recipe.tables;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.read.Sheet;

/**
 * A lookup table that gives each zone its larger areas, or its codes in other files.
 *
 * @param columns the column of each attribute, finest first
 */
public record Geography(TableSpec spec, Selection selection, Map<String, Integer> columns) {
    /** Without {@code columns} in the entry, the headers are the names. */
    public static Geography of(TableSpec spec, InputFiles files) {
        Selection selection = Selection.of(spec, files);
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
        return new Geography(spec, selection, columns);
    }

    /** Defines every column after the first as a grouping of the first, and gives the names of all. */
    public List<String> define(Vocabulary vocabulary) {
        List<String> names = List.copyOf(columns.keySet());
        Term fine = vocabulary.term(Word.of(names.get(0), spec.origin()));
        List<Word> zones = texts(names.get(0));
        List<int[]> levels = fine.levels(zones, total -> {});
        for (String name : names.subList(1, names.size())) {
            List<Word> areas = texts(name);
            Map<String, Word> parents = new HashMap<>();
            Map<String, String> spellings = new TreeMap<>();
            Map<String, IntStream.Builder> members = new HashMap<>();
            for (int i = 0; i < zones.size(); i++) {
                Word area = areas.get(i);
                Word first = parents.computeIfAbsent(Labels.key(zones.get(i).value()), zone -> area);
                if (!Labels.key(first.value()).equals(Labels.key(area.value()))) {
                    throw area.error(
                            names.get(0) + " " + zones.get(i) + " is in " + name + " " + area + " here, and in " + first
                                    + " on line " + first.origin().line() + ". A zone has one parent.");
                }
                if (levels.get(i).length > 0 && !area.value().isEmpty()) {
                    String spelling = spellings.computeIfAbsent(Labels.key(area.value()), key -> area.value());
                    IntStream.of(levels.get(i)).forEach(members.computeIfAbsent(spelling, key -> IntStream.builder()));
                }
            }
            Map<String, int[]> groups = new LinkedHashMap<>();
            spellings
                    .values()
                    .forEach(area -> groups.put(
                            area,
                            requireNonNull(members.get(area))
                                    .build()
                                    .sorted()
                                    .distinct()
                                    .toArray()));
            vocabulary.define(Term.grouping(name, fine.base(), groups, true));
        }
        return names;
    }

    public List<Word> texts(String name) {
        int column = requireNonNull(columns.get(name));
        Sheet sheet = selection.sheet();
        return IntStream.of(selection.rows())
                .mapToObj(row -> Word.of(sheet.text(row, column), sheet.origin(row)))
                .toList();
    }
}
