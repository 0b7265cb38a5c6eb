package townsfolk.cli.recipe.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.paths.HeaderLabels;
import townsfolk.cli.recipe.syntax.Binder;
import townsfolk.cli.recipe.syntax.Node;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Problems;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.labels.Numeral;

/**
 * Which columns of a selection hold labels and which hold figures.
 *
 * @param stubs the columns that give each attribute's label in a row
 * @param figures the columns of figures, each with the labels that it stands for
 * @param summed the columns to sum over
 * @param unused the columns that nothing accounts for
 */
public record EntryLayout(Map<String, int[]> stubs, List<Figure> figures, int[] summed, int[] unused) {
    public static final List<String> VALUE_NAMES = List.of("count", "value", "obs_value");

    record Figure(int column, Map<String, Word> labels) {}

    /** Columns need no mapping when {@code attributeNamed} knows their name. */
    static EntryLayout of(TableSpec spec, Selection selection, Function<String, Optional<String>> attributeNamed) {
        Sheet sheet = selection.sheet();
        BitSet used = new BitSet();
        Map<String, int[]> stubs = new LinkedHashMap<>();
        spec.columns().forEach((name, columns) -> stubs.put(name, columns(selection, columns, used)));
        int[] summed = columns(selection, spec.sum(), used);
        columns(selection, Stream.ofNullable(spec.exponent()).toList(), used);
        List<Figure> figures = new ArrayList<>();
        IntStream.of(columns(selection, spec.value(), used))
                .forEach(column -> figures.add(new Figure(column, Map.of())));
        if (spec.across() != null && !figures.isEmpty()) {
            throw spec.origin().error("a table takes either across or value.");
        }
        if (spec.across() instanceof Node.Mapping tree) {
            addLeaves(tree, Map.of(), selection, figures);
            figures.forEach(figure -> used.set(figure.column));
        }
        for (int column = used.nextClearBit(0); column < sheet.names().size(); column = used.nextClearBit(column + 1)) {
            Optional<String> name = attributeNamed.apply(sheet.names().get(column));
            if (name.isPresent()
                    && !stubs.containsKey(name.get())
                    && !spec.only().containsKey(name.get())
                    && figures.stream().noneMatch(figure -> figure.labels.containsKey(name.get()))) {
                stubs.put(name.get(), new int[] {column});
                used.set(column);
            }
        }
        spec.where().forEach((name, values) -> {
            int column = selection.column(Word.of(name, spec.origin()));
            used.set(column, used.get(column) || selection.labels(column).size() == 1);
        });
        if (figures.isEmpty()) {
            int[] free = IntStream.range(0, sheet.names().size())
                    .filter(column -> !used.get(column))
                    .toArray();
            figures.addAll(
                    spec.across() == null
                            ? List.of(onlyFigure(spec, sheet, free))
                            : headed(spec, spec.across(), sheet, free));
            figures.forEach(figure -> used.set(figure.column));
        }
        if (figures.stream()
                .anyMatch(figure ->
                        !figure.labels.keySet().equals(figures.get(0).labels.keySet()))) {
            throw spec.origin().error("every column under across needs a level of the same attributes.");
        }
        return new EntryLayout(
                stubs,
                figures,
                summed,
                IntStream.range(0, sheet.names().size())
                        .filter(column -> !used.get(column))
                        .toArray());
    }

    public static boolean isValueName(String header) {
        return VALUE_NAMES.contains(Labels.key(header));
    }

    private static int[] columns(Selection selection, List<Word> names, BitSet used) {
        int[] columns = Problems.mapAll(names, selection::column).stream()
                .mapToInt(column -> column)
                .toArray();
        IntStream.of(columns).forEach(used::set);
        return columns;
    }

    private static void addLeaves(Node node, Map<String, Word> above, Selection selection, List<Figure> figures) {
        if (!(node instanceof Node.Mapping attributes)) {
            figures.addAll(Problems.mapAll(
                    Binder.items(node), name -> new Figure(selection.column(Binder.bind(name, Word.class)), above)));
            return;
        }
        if (attributes.entries().size() != 1) {
            throw node.origin()
                    .error("across takes one attribute at a time; put the next one under each of its levels.");
        }
        attributes.entries().forEach((attribute, levels) -> {
            if (!(levels instanceof Node.Mapping branches)) {
                addNamed(attribute, levels, above, selection, figures);
                return;
            }
            Problems.mapAll(branches.entries().entrySet(), branch -> {
                Map<String, Word> labels = new LinkedHashMap<>(above);
                labels.put(attribute, Word.of(branch.getKey(), branches.originOf(branch.getKey())));
                addLeaves(branch.getValue(), labels, selection, figures);
                return branch;
            });
        });
    }

    /** Columns whose own names give their levels. */
    private static void addNamed(
            String attribute, Node patterns, Map<String, Word> above, Selection selection, List<Figure> figures) {
        if (Binder.items(patterns).isEmpty()) {
            throw patterns.origin().error("across needs columns for " + attribute + ".");
        }
        for (Node pattern : Binder.items(patterns)) {
            for (int column : selection.columns(Binder.bind(pattern, Word.class))) {
                Map<String, Word> labels = new LinkedHashMap<>(above);
                labels.put(attribute, Word.of(selection.sheet().level(column), pattern.origin()));
                figures.add(new Figure(column, labels));
            }
        }
    }

    /** The columns of figures, whose last header rows are labels of the named attributes. */
    private static List<Figure> headed(TableSpec spec, Node across, Sheet sheet, int[] free) {
        List<String> names = Binder.items(across).stream()
                .map(name -> Binder.bind(name, String.class))
                .toList();
        List<Figure> figures = new ArrayList<>();
        // A typed table has no layout to go by, so every column with numbers that is left over counts.
        int[] columns = IntStream.of(free)
                .filter(column -> sheet.holdsValues(column)
                        || (spec.file() == null
                                && IntStream.range(0, sheet.size())
                                        .anyMatch(row -> Numeral.bare(sheet.text(row, column)) != null)))
                .toArray();
        boolean percentages = spec.figures() == TableSpec.Figures.PERCENT;
        HeaderLabels.of(sheet, columns, names, percentages, across.origin()).forEach((column, headings) -> {
            Map<String, Word> labels = new LinkedHashMap<>();
            for (int i = 0; i < names.size(); i++) {
                labels.put(names.get(i), Word.of(headings.get(i), sheet.origin()));
            }
            figures.add(new Figure(column, labels));
        });
        if (figures.isEmpty()) {
            throw across.origin().error(sheet.origin() + " has no columns of figures left for across.");
        }
        return figures;
    }

    private static Figure onlyFigure(TableSpec spec, Sheet sheet, int[] free) {
        int[] named = IntStream.of(free)
                .filter(column -> isValueName(sheet.names().get(column)))
                .toArray();
        int[] found = named.length > 0
                ? named
                : free.length == 1
                        ? free
                        : IntStream.of(free).filter(sheet::holdsValues).toArray();
        if (found.length != 1) {
            throw spec.origin()
                    .error("which column of " + sheet.origin()
                            + " holds the figures? Call it count, or name it with value or across. The columns left are "
                            + (free.length == 0
                                    ? "none"
                                    : Labels.list(IntStream.of(free)
                                            .mapToObj(sheet.names()::get)
                                            .toList()))
                            + ".");
        }
        return new Figure(found[0], Map.of());
    }

    /** The attributes of the table, those down the side first. */
    List<String> names() {
        return Stream.concat(stubs.keySet().stream(), figures.get(0).labels.keySet().stream())
                .toList();
    }
}
