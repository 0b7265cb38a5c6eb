package townsfolk.cli.recipe;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.tables.EntryLayout;
import townsfolk.cli.recipe.tables.Selection;
import townsfolk.cli.recipe.tables.TableSpec;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Problems;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.labels.CellKind;
import townsfolk.core.step.Findings;

/** Tells figures from labels in a seed and its margins, where no recipe names the attributes. */
record TidyColumns(TableSpec spec, Selection selection) {
    /** Names of figures that could be an attribute's too, so they only count over numbers. */
    private static final List<String> LIKELY_NAMES = List.of("weight", "estimate");

    /**
     * What the columns of one file are.
     *
     * @param figures empty if the entry names them itself
     */
    record Roles(Optional<String> figures, List<String> labels) {}

    /** The roles in each file. The first is the seed. */
    static List<Roles> roles(List<TidyColumns> files, Findings findings) {
        TidyColumns seed = files.get(0);
        Set<String> inSeed = seed.keys(seed.free().filter(column -> !seed.isSpare(column)));
        List<Roles> margins =
                Problems.mapAll(files.subList(1, files.size()), margin -> margin.ofMargin(inSeed, findings));
        Set<String> fitted = margins.stream()
                .flatMap(margin -> margin.labels.stream())
                .map(Labels::key)
                .collect(Collectors.toSet());
        Set<String> inMargins = files.stream()
                .skip(1)
                .flatMap(margin -> margin.keys(margin.free()).stream())
                .collect(Collectors.toSet());
        return Stream.concat(Stream.of(seed.ofSeed(fitted, inMargins, findings)), margins.stream())
                .toList();
    }

    /** Spare numbers would become a dimension of the result, which nobody means. */
    private Roles ofMargin(Set<String> inSeed, Findings findings) {
        int[] spare = free().filter(column -> isSpare(column) && !inSeed.contains(key(column)))
                .toArray();
        // A last column that labels the seed cannot hold the figures.
        int figures = named(spare).orElse(spare.length == 1 && inSeed.contains(key(last())) ? spare[0] : last());
        List<String> rivals = names(IntStream.of(spare).filter(column -> column != figures));
        if (!isStated()
                && named(spare).isEmpty()
                && IntStream.of(spare)
                        .anyMatch(
                                column -> column != figures && selection.sheet().holdsValues(column))) {
            throw selection
                    .sheet()
                    .origin()
                    .error("which of " + Labels.list(rivals) + " and " + name(figures) + " holds the figures? "
                            + mend(rivals.get(0)));
        }
        return roles(figures, spare, IntStream.of(spare), findings);
    }

    /** The seed may be a sample, whose other numbers are carried along as labels. */
    private Roles ofSeed(Set<String> fitted, Set<String> inMargins, Findings findings) {
        int[] spare = free().filter(column -> isSpare(column) && !fitted.contains(key(column)))
                .toArray();
        int figures = named(spare).orElse(last());
        return roles(figures, spare, IntStream.of(spare).filter(column -> inMargins.contains(key(column))), findings);
    }

    private Roles roles(int figures, int[] spare, IntStream unwanted, Findings findings) {
        int taken = isStated() ? -1 : figures;
        List<String> rivals = names(IntStream.of(spare).filter(column -> column != taken));
        List<String> dropped = names(unwanted.filter(column -> column != taken));
        if (!isStated() && named(spare).isEmpty() && !rivals.isEmpty()) {
            findings.warn(selection.sheet().origin() + ": the figures are taken from the last column, " + name(figures)
                    + ", but " + Labels.list(rivals) + " could hold them too. " + mend(name(figures)));
        } else if (!isStated() && !rivals.isEmpty()) {
            findings.note(selection.sheet().origin() + ": took the figures from " + name(figures) + ", and not from "
                    + Labels.list(rivals) + ".");
        }
        List<String> labels = Stream.concat(
                        spec.columns().keySet().stream(),
                        names(free().filter(column -> column != taken)).stream()
                                .filter(name -> !dropped.contains(name)))
                .toList();
        return new Roles(isStated() ? Optional.empty() : Optional.of(name(figures)), labels);
    }

    private String mend(String column) {
        return "Call the right one count, or name it, as in --table '"
                + selection.sheet().origin() + "=value: " + column + "'.";
    }

    private boolean isStated() {
        return !spec.value().isEmpty() || spec.across() != null;
    }

    private OptionalInt named(int[] spare) {
        return IntStream.concat(
                        free().filter(column -> EntryLayout.isValueName(name(column))),
                        IntStream.of(spare).filter(column -> LIKELY_NAMES.contains(key(column))))
                .findFirst();
    }

    private int last() {
        return free().max().orElse(selection.sheet().names().size() - 1);
    }

    /** Whether a column holds numbers that differ, and is not needed to tell the rows apart. Leading numbers are ids. */
    private boolean isSpare(int column) {
        Sheet sheet = selection.sheet();
        Set<String> texts = selection.labels(column);
        boolean numbers = sheet.holdsValues(column)
                || ((column > 0 || LIKELY_NAMES.contains(key(column)))
                        && texts.size() > 1
                        && texts.stream().allMatch(text -> CellKind.of(text) == CellKind.NUMBER));
        return numbers
                && selection.distinct(free().filter(other -> other != column
                                        && !EntryLayout.isValueName(name(other))
                                        && (other < column || !sheet.holdsValues(other)))
                                .toArray())
                        == selection.rows().length;
    }

    /** The columns that the entry gives no role. */
    private IntStream free() {
        Set<Integer> taken = Stream.concat(Stream.of(spec.value(), spec.sum()), spec.columns().values().stream())
                .flatMap(List::stream)
                .map(selection::column)
                .collect(Collectors.toSet());
        return IntStream.range(0, selection.sheet().names().size())
                .filter(column -> !taken.contains(column)
                        && !(spec.across() != null && selection.sheet().holdsValues(column)));
    }

    private Set<String> keys(IntStream columns) {
        return columns.mapToObj(this::key).collect(Collectors.toSet());
    }

    private List<String> names(IntStream columns) {
        return columns.mapToObj(this::name).toList();
    }

    private String key(int column) {
        return Labels.key(name(column));
    }

    private String name(int column) {
        return selection.sheet().names().get(column);
    }
}
