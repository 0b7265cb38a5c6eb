package townsfolk.cli.recipe.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Problems;
import townsfolk.core.read.Sheet;

/**
 * The labels that a table entry has for one attribute, before they are understood.
 *
 * @param meanings for each different label, what it stands for after the entry's own {@code labels}; empty to leave it out
 * @param labelOf the index of the label of each selected row, or of each column of figures
 */
record Side(String name, List<Optional<Word>> meanings, int[] labelOf, boolean across) {

    static List<Side> allOf(TableSpec spec, Selection selection, EntryLayout layout) {
        spec.labels().keySet().stream()
                .filter(name -> !layout.names().contains(name))
                .forEach(name -> {
                    throw spec.origin()
                            .error("labels has \"" + name + "\", which is " + Labels.noneOf(name, layout.names()));
                });
        return Problems.mapAll(layout.names(), name -> of(name, spec, selection, layout));
    }

    private static Side of(String name, TableSpec spec, Selection selection, EntryLayout layout) {
        int[] columns = layout.stubs().get(name);
        Sheet sheet = selection.sheet();
        List<Word> labels = new ArrayList<>();
        Map<String, Integer> byKey = new HashMap<>();
        Map<String, Integer> byText = new HashMap<>();
        int[] labelOf = new int[columns == null ? layout.figures().size() : selection.rows().length];
        for (int i = 0; i < labelOf.length; i++) {
            Word heading = columns == null ? layout.figures().get(i).labels().get(name) : null;
            int row = columns == null ? 0 : selection.rows()[i];
            String text = heading != null ? heading.value() : joined(sheet, row, requireNonNull(columns));
            labelOf[i] = byText.computeIfAbsent(
                    text,
                    unused -> byKey.computeIfAbsent(Labels.key(text), key -> {
                        labels.add(heading != null ? heading : Word.of(text, sheet.origin(row)));
                        return labels.size() - 1;
                    }));
        }
        Map<String, List<Word>> own = spec.labels().get(name);
        return new Side(
                name,
                own == null ? labels.stream().map(Optional::of).toList() : translate(labels, own, sheet),
                labelOf,
                columns == null);
    }

    private static String joined(Sheet sheet, int row, int[] columns) {
        return columns.length == 1
                ? sheet.text(row, columns[0])
                : IntStream.of(columns)
                        .mapToObj(column -> sheet.text(row, column))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" / "));
    }

    private static List<Optional<Word>> translate(List<Word> labels, Map<String, List<Word>> own, Sheet sheet) {
        List<Optional<Word>> meanings = new ArrayList<>(Collections.nCopies(labels.size(), Optional.empty()));
        List<String> texts = labels.stream().map(Word::value).toList();
        Problems problems = new Problems();
        own.forEach((meaning, patterns) -> patterns.forEach(pattern -> problems.check(() -> {
            boolean matched = false;
            for (Map.Entry<String, String> pair : CodeSeries.expand(meaning, pattern)) {
                Predicate<String> matcher = Selection.matcher(pair.getValue());
                for (int i = 0; i < labels.size(); i++) {
                    if (matcher.test(texts.get(i))) {
                        meanings.set(i, Optional.of(Word.of(pair.getKey(), pattern.origin())));
                        matched = true;
                    }
                }
            }
            if (!matched) {
                throw pattern.error(sheet.origin() + " has no label \"" + pattern + "\"."
                        + Labels.suggestion(pattern.value(), texts));
            }
        })));
        problems.throwIfAny();
        return meanings;
    }

    List<Word> present() {
        return meanings.stream().flatMap(Optional::stream).toList();
    }

    int labelAt(int row, int figure) {
        return labelOf[across ? figure : row];
    }
}
