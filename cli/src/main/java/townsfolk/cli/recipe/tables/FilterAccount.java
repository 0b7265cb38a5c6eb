package townsfolk.cli.recipe.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.read.Sheet;
import townsfolk.core.step.Findings;

/** Finds the slips that {@code where}, {@code except} and {@code labels} would hide. */
record FilterAccount(String name, TableSpec spec, Selection selection) {
    /** A label is rare beside one that has this many times its rows. */
    private static final int RARE = 3;

    void report(EntryLayout layout, Findings findings) {
        Sheet sheet = selection.sheet();
        Selection whole = Selection.of(sheet);
        spec.except().forEach((header, values) -> {
            Set<String> labels = whole.labels(column(header));
            for (Word value : values) {
                if (labels.stream().noneMatch(Labels.matcher(value.value()))) {
                    String remark = value.origin() + ": no row of " + sheet.origin() + " has " + header + " \"" + value
                            + "\", so except leaves nothing out for it." + Labels.suggestion(value.value(), labels);
                    // A filter that came with like was written for another file.
                    if (spec.like() == null) {
                        findings.warn(remark + " Mend it, or take it out.");
                    } else {
                        findings.note(remark);
                    }
                }
            }
        });
        spec.where().forEach((header, values) -> reportNearMisses(whole, column(header), values, findings));
        spec.labels().forEach((attribute, meanings) -> {
            int[] columns = layout.stubs().get(attribute);
            if (columns != null && columns.length == 1) {
                List<Word> listed =
                        meanings.values().stream().flatMap(List::stream).toList();
                reportNearMisses(selection, columns[0], listed, findings);
            }
        });
    }

    /** The labels of a column that its own filters leave out. */
    Set<String> leftOut(int column) {
        Selection whole = Selection.of(selection.sheet());
        Set<String> labels = whole.labels(column);
        labels.removeAll(
                whole.filtered(spec, header -> column(header) == column).labels(column));
        return labels;
    }

    private int column(String header) {
        return selection.column(Word.of(header, spec.origin()));
    }

    /** A rare label that is nearly one of those kept. Codes are near each other by design, so digits must not be the difference. */
    private void reportNearMisses(Selection among, int column, List<Word> kept, Findings findings) {
        Sheet sheet = among.sheet();
        Map<String, List<Integer>> rows = IntStream.of(among.rows())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> Labels.key(sheet.text(row, column)), LinkedHashMap::new, Collectors.toList()));
        List<Predicate<String>> mentioned = Stream.concat(
                        kept.stream(), spec.except().values().stream().flatMap(List::stream))
                .map(value -> Labels.matcher(value.value()))
                .toList();
        for (Word value : kept) {
            String key = Labels.key(value.value());
            int usual = rows.getOrDefault(key, List.of()).size();
            if (usual < RARE) {
                continue;
            }
            rows.forEach((label, own) -> {
                if (own.size() == 1
                        && !label.replaceAll("\\d", "").equals(key.replaceAll("\\d", ""))
                        && Labels.nearest(label, List.of(key)).isPresent()
                        && mentioned.stream().noneMatch(matcher -> matcher.test(label))) {
                    findings.warn(
                            sheet.origin(own.get(0)) + ": " + sheet.names().get(column) + " is \""
                                    + sheet.text(own.get(0), column) + "\" in this row only, so " + name
                                    + " leaves it out. Did you mean \"" + value + "\"? If not, list it under except.");
                }
            });
        }
    }
}
