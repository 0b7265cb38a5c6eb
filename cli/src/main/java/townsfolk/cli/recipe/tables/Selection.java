package townsfolk.cli.recipe.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Binder;
import townsfolk.cli.recipe.syntax.Node;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.TextIndex;

/** The rows of a sheet that a table entry keeps. The regions of a batch share it, and what one of them finds out of it. */
public final class Selection {
    private final Sheet sheet;
    private final List<String> keys;
    private final int[] rows;
    private final @Nullable Selection whole;
    private final Map<Integer, TextIndex> indexes = new ConcurrentHashMap<>();
    private final Map<Integer, Boolean> percentSigns = new ConcurrentHashMap<>();
    private final Map<List<Integer>, Long> combinations = new ConcurrentHashMap<>();

    private Selection(Sheet sheet, int[] rows, @Nullable Selection whole) {
        this.sheet = sheet;
        this.rows = rows;
        this.whole = whole;
        keys = whole == null ? sheet.names().stream().map(Labels::key).toList() : whole.keys;
    }

    static Selection of(TableSpec spec, InputFiles files) {
        Selection all = spec.file() == null ? of(typed(spec)) : files.rows(spec.file(), spec.format());
        Sheet sheet = all.sheet;
        if (!sheet.names().contains(Sheet.ROW_NUMBER)
                && spec.columns().values().stream().flatMap(List::stream).anyMatch(column -> column.value()
                        .equals(Sheet.ROW_NUMBER))) {
            all = of(sheet.numbered());
        }
        Selection selection = all.filtered(spec, header -> true);
        if (selection.rows.length == 0) {
            throw spec.origin().error(sheet.origin() + " has no rows to use.");
        }
        return selection;
    }

    public static Selection of(Sheet sheet) {
        return new Selection(sheet, IntStream.range(0, sheet.size()).toArray(), null);
    }

    public Sheet sheet() {
        return sheet;
    }

    public int[] rows() {
        return rows;
    }

    /** All the rows of the sheet. */
    Selection whole() {
        return whole == null ? this : whole;
    }

    /** The rows at some places in this selection. */
    Selection keep(IntPredicate place) {
        IntStream.Builder kept = IntStream.builder();
        for (int i = 0; i < rows.length; i++) {
            if (place.test(i)) {
                kept.add(rows[i]);
            }
        }
        return new Selection(sheet, kept.build().toArray(), whole());
    }

    /** The rows that an entry's filters on some columns keep. */
    Selection filtered(TableSpec spec, Predicate<String> headers) {
        Selection selection = this;
        for (boolean keep : new boolean[] {true, false}) {
            for (Map.Entry<String, List<Word>> filter : (keep ? spec.where() : spec.except()).entrySet()) {
                if (headers.test(filter.getKey())) {
                    selection = selection.filter(Word.of(filter.getKey(), spec.origin()), filter.getValue(), keep);
                }
            }
        }
        return selection;
    }

    private static Sheet typed(TableSpec spec) {
        List<List<String>> rows = Problems.mapAll(spec.rows(), row -> Binder.items(row).stream()
                .map(cell -> Binder.bind(cell, String.class).strip())
                .toList());
        for (int row = 1; row < rows.size(); row++) {
            if (rows.get(row).size() != rows.get(0).size()) {
                throw spec.rows()
                        .get(row)
                        .origin()
                        .error("this row has " + rows.get(row).size() + " cells, and the header has "
                                + rows.get(0).size() + ".");
            }
        }
        if (rows.size() < 2) {
            throw spec.origin().error("rows needs a header and at least one row.");
        }
        List<Origin> origins = spec.rows().stream().skip(1).map(Node::origin).toList();
        return Sheet.of(rows.get(0), rows.subList(1, rows.size()), origins, spec.format());
    }

    /** The columns with this name or pattern, of which there is at least one. */
    int[] columns(Word name) {
        List<String> names = sheet.names();
        String key = Labels.key(name.value());
        int[] exact = IntStream.range(0, names.size())
                .filter(i -> keys.get(i).equals(key))
                .toArray();
        Predicate<String> matcher = Labels.matcher(name.value());
        int[] found = exact.length > 0
                ? exact
                : IntStream.range(0, names.size())
                        .filter(i -> matcher.test(names.get(i)))
                        .toArray();
        if (found.length == 0) {
            throw name.error(sheet.origin() + " has no " + Labels.noColumn(name.value(), names));
        }
        return found;
    }

    /** The one column with this name. */
    public int column(Word name) {
        int[] found = columns(name);
        if (found.length > 1) {
            throw name.error("\"" + name + "\" matches " + found.length + " columns of " + sheet.origin() + ": "
                    + Labels.list(
                            IntStream.of(found).mapToObj(sheet.names()::get).toList()) + ".");
        }
        return found[0];
    }

    /** The different texts in a column. */
    public Set<String> labels(int column) {
        return index(column).texts();
    }

    TextIndex index(int column) {
        return indexes.computeIfAbsent(column, key -> TextIndex.of(rows.length, i -> sheet.text(rows[i], column)));
    }

    /** The number of different combinations of texts in some columns. */
    public long distinct(int... columns) {
        if (columns.length == 1) {
            return labels(columns[0]).size();
        }
        return combinations.computeIfAbsent(IntStream.of(columns).boxed().toList(), key -> {
            List<int[]> numbers =
                    key.stream().map(column -> index(column).numberOf()).toList();
            return IntStream.range(0, rows.length)
                    .mapToObj(i -> numbers.stream().map(texts -> texts[i]).toList())
                    .distinct()
                    .count();
        });
    }

    boolean hasPercentSign(int column) {
        return percentSigns.computeIfAbsent(column, key -> IntStream.of(rows)
                .anyMatch(row -> sheet.text(row, column).endsWith("%")));
    }

    private Selection filter(Word name, List<Word> values, boolean keep) {
        int column = column(name);
        Set<String> labels = labels(column);
        Set<String> matched = new HashSet<>();
        Problems.mapAll(values, value -> {
            List<String> matches =
                    labels.stream().filter(Labels.matcher(value.value())).toList();
            if (keep && matches.isEmpty()) {
                throw value.error("no row of " + sheet.origin() + " has " + name + " \"" + value + "\". It has "
                        + Labels.list(labels) + "." + Labels.suggestion(value.value(), labels));
            }
            return matched.addAll(matches);
        });
        boolean[] kept = new boolean[labels.size()];
        int next = 0;
        for (String label : labels) {
            kept[next++] = matched.contains(label) == keep;
        }
        int[] labelOf = index(column).numberOf();
        return keep(place -> kept[labelOf[place]]);
    }
}
