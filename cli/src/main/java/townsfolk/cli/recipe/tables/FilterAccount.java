package townsfolk.cli.recipe.tables;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.TextIndex;
import townsfolk.core.step.Findings;

/** Finds the slips that {@code where}, {@code except} and {@code labels} would hide. */
record FilterAccount(String name, TableSpec spec, Selection selection) {
    /** A label is rare beside one that has this many times its rows. */
    private static final int RARE = 3;

    private record Rows(int first, int count) {}

    void report(EntryLayout layout, Findings findings) {
        Sheet sheet = selection.sheet();
        Selection whole = selection.whole();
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
        Selection whole = selection.whole();
        Set<String> labels = new LinkedHashSet<>(whole.labels(column));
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
        TextIndex index = among.index(column);
        int[] counts = index.counts();
        Map<String, Rows> rows = new LinkedHashMap<>();
        int next = 0;
        for (String text : index.texts()) {
            Rows own = new Rows(among.rows()[index.firstCells().get(next)], counts[next++]);
            rows.merge(Labels.key(text), own, (earlier, later) -> new Rows(earlier.first, earlier.count + later.count));
        }
        List<Predicate<String>> mentioned = Stream.concat(
                        kept.stream(), spec.except().values().stream().flatMap(List::stream))
                .map(value -> Labels.matcher(value.value()))
                .toList();
        for (Word value : kept) {
            String key = Labels.key(value.value());
            int usual = rows.getOrDefault(key, new Rows(0, 0)).count;
            if (usual < RARE) {
                continue;
            }
            rows.forEach((label, own) -> {
                if (own.count == 1
                        && !label.replaceAll("\\d", "").equals(key.replaceAll("\\d", ""))
                        && Labels.nearest(label, List.of(key)).isPresent()
                        && mentioned.stream().noneMatch(matcher -> matcher.test(label))) {
                    findings.warn(sheet.origin(own.first) + ": " + sheet.names().get(column) + " is \""
                            + sheet.text(own.first, column) + "\" in this row only, so " + name
                            + " leaves it out. Did you mean \"" + value + "\"? If not, list it under except.");
                }
            });
        }
    }
}
