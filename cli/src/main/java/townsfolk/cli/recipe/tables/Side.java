package townsfolk.cli.recipe.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.paths.Hierarchy;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Problems;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.TextIndex;
import townsfolk.core.read.labels.AreaCodes;
import townsfolk.core.read.labels.LabelPaths;

/**
 * The labels that a table entry has for one attribute, before they are understood.
 *
 * @param meanings for each different label, what it stands for after the entry's own {@code labels}; empty to leave it out
 * @param labelOf the index of the label of each selected row, or of each column of figures
 * @param tree the labels as paths, if they are
 */
record Side(
        String name,
        List<Optional<Word>> meanings,
        int[] labelOf,
        boolean across,
        @Nullable Tree tree,
        boolean hasBlank,
        AreaCodes codes) {

    private Side(String name, List<Optional<Word>> meanings, int[] labelOf, boolean across, @Nullable Tree tree) {
        this(
                name,
                meanings,
                labelOf,
                across,
                tree,
                meanings.stream()
                        .anyMatch(label ->
                                label.isPresent() && label.get().value().isEmpty()),
                new AreaCodes(
                        meanings.size(),
                        label -> meanings.get(label).map(Word::value).orElse(null)));
    }

    /** The meanings here are those before any sum or part is left out. */
    record Tree(Hierarchy hierarchy, List<Optional<Word>> meanings) {
        List<Optional<Word>> counted() {
            List<Optional<Word>> counted = new ArrayList<>(meanings);
            hierarchy.surplus(label -> meanings.get(label).map(Word::value)).stream()
                    .forEach(label -> counted.set(label, Optional.empty()));
            return counted;
        }
    }

    static List<Side> allOf(TableSpec spec, Selection selection, EntryLayout layout) {
        Stream.of(
                        Map.entry("labels", spec.labels().keySet()),
                        Map.entry("depth", spec.depth().keySet()))
                .forEach(key -> key.getValue().stream()
                        .filter(name -> !layout.names().contains(name))
                        .forEach(name -> {
                            throw spec.origin()
                                    .error(key.getKey() + " has \"" + name + "\", which is "
                                            + Labels.noneOf(name, layout.names()));
                        }));
        return Problems.mapAll(layout.names(), name -> of(name, spec, selection, layout));
    }

    private static Side of(String name, TableSpec spec, Selection selection, EntryLayout layout) {
        int[] columns = layout.stubs().get(name);
        Sheet sheet = selection.sheet();
        List<Word> labels = new ArrayList<>();
        Map<String, Integer> byKey = new HashMap<>();
        IntFunction<Word> heading =
                figure -> requireNonNull(layout.figures().get(figure).labels().get(name));
        int[] rows = selection.rows();
        TextIndex cells = columns == null
                ? TextIndex.of(
                        layout.figures().size(), figure -> heading.apply(figure).value())
                : columns.length == 1
                        ? selection.index(columns[0])
                        : TextIndex.of(rows.length, i -> joined(sheet, rows[i], columns));
        int[] labelOfText = new int[cells.texts().size()];
        int next = 0;
        for (String text : cells.texts()) {
            int first = cells.firstCells().get(next);
            labelOfText[next++] = byKey.computeIfAbsent(Labels.key(text), key -> {
                labels.add(columns == null ? heading.apply(first) : Word.of(text, sheet.origin(rows[first])));
                return labels.size() - 1;
            });
        }
        int[] labelOf = labels.size() == labelOfText.length
                ? cells.numberOf()
                : IntStream.of(cells.numberOf()).map(text -> labelOfText[text]).toArray();
        Map<String, List<Word>> own = spec.labels().get(name);
        List<String> texts = labels.stream().map(Word::value).toList();
        Hierarchy hierarchy = LabelPaths.of(texts)
                .map(paths -> new Hierarchy(texts, paths, spec.depth().getOrDefault(name, Integer.MAX_VALUE)))
                .orElse(null);
        if (hierarchy == null && spec.depth().containsKey(name)) {
            throw spec.origin().error("depth has " + name + ", whose labels are no paths: " + Labels.list(texts) + ".");
        }
        List<String> names = hierarchy == null ? texts : hierarchy.names();
        List<Optional<Word>> meanings = own != null
                ? translate(texts, hierarchy, own, sheet)
                : IntStream.range(0, names.size())
                        .mapToObj(i ->
                                Optional.of(Word.of(names.get(i), labels.get(i).origin())))
                        .toList();
        Tree tree = hierarchy == null ? null : new Tree(hierarchy, meanings);
        return new Side(name, tree == null ? meanings : tree.counted(), labelOf, columns == null, tree);
    }

    /** This side with each path called by the name that a term knows for it, or for a node above it. */
    Side understood(Term term) {
        if (tree == null) {
            return this;
        }
        List<Optional<Word>> known = new ArrayList<>(tree.meanings);
        for (int i = 0; i < known.size(); i++) {
            Word own = known.get(i).orElseThrow();
            known.set(
                    i, Optional.of(Word.of(tree.hierarchy.known(i, term::lists).orElse(own.value()), own.origin())));
        }
        Tree named = new Tree(tree.hierarchy, known);
        return new Side(name, named.counted(), labelOf, across, named);
    }

    /** The paths that are left out because others make them up. */
    List<String> subtotals() {
        return tree == null
                ? List.of()
                : IntStream.range(0, meanings.size())
                        .filter(i -> meanings.get(i).isEmpty()
                                && !tree.hierarchy.paths().isLeaf(i))
                        .mapToObj(tree.meanings::get)
                        .flatMap(Optional::stream)
                        .map(Word::value)
                        .toList();
    }

    private static String joined(Sheet sheet, int row, int[] columns) {
        return IntStream.of(columns)
                .mapToObj(column -> sheet.text(row, column))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" / "));
    }

    /** Of several patterns that match a path, the one for the nearest node holds. */
    private static List<Optional<Word>> translate(
            List<String> texts, @Nullable Hierarchy hierarchy, Map<String, List<Word>> own, Sheet sheet) {
        List<Optional<Word>> meanings = new ArrayList<>(Collections.nCopies(texts.size(), Optional.empty()));
        int[] nearest = new int[texts.size()];
        Arrays.fill(nearest, Hierarchy.NO_MATCH);
        Problems problems = new Problems();
        own.forEach((meaning, patterns) -> patterns.forEach(pattern -> problems.check(() -> {
            boolean matched = false;
            for (Map.Entry<String, String> pair : CodeSeries.expand(meaning, pattern)) {
                Predicate<String> matcher = Labels.matcher(pair.getValue());
                int[] distances = hierarchy != null
                        ? hierarchy.distances(matcher)
                        : texts.stream()
                                .mapToInt(text -> matcher.test(text) ? 0 : Hierarchy.NO_MATCH)
                                .toArray();
                for (int i = 0; i < distances.length; i++) {
                    matched |= distances[i] != Hierarchy.NO_MATCH;
                    if (distances[i] != Hierarchy.NO_MATCH && distances[i] <= nearest[i]) {
                        nearest[i] = distances[i];
                        meanings.set(i, Optional.of(Word.of(pair.getKey(), pattern.origin())));
                    }
                }
            }
            if (!matched) {
                throw pattern.error(sheet.origin() + " has no label \"" + pattern + "\"."
                        + Labels.suggestion(pattern.value(), hierarchy == null ? texts : hierarchy.names()));
            }
        })));
        problems.throwIfAny();
        return meanings;
    }

    /**
     * The labels that are plainly codes of other regions' areas, and need only be counted. Enough such are left out of
     * this set that the others give the same table and the same messages as all would.
     *
     * @param spared labels that must not be among them
     */
    BitSet foreign(Term term, Set<String> spared) {
        if (!term.open()
                || term.own().isNumeric()
                || tree != null
                || meanings.size() <= term.own().size() + AreaCodes.WITNESSES
                || (!term.ownBands().isEmpty() && codes.hasRanges())) {
            return new BitSet();
        }
        return codes.otherThan(Stream.of(term.own().levels(), term.meanings().keySet(), spared)
                .flatMap(Collection::stream)
                .toList());
    }

    /** The indexes of all labels but these. */
    IntStream without(BitSet labels) {
        return IntStream.iterate(
                labels.nextClearBit(0), label -> label < meanings.size(), label -> labels.nextClearBit(label + 1));
    }

    List<Word> present() {
        return meanings.stream().flatMap(Optional::stream).toList();
    }

    int labelAt(int row, int figure) {
        return labelOf[across ? figure : row];
    }
}
