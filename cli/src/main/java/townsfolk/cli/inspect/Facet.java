package townsfolk.cli.inspect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Labels;
import townsfolk.core.read.formats.DeclaredLevel;

/**
 * A dimension of a table, which several columns may describe: a code, its name, the kind of area, the area above.
 *
 * @param keys the columns that an entry maps; more than one where a name needs its parent to be unique
 * @param names the keys, and the columns that say the same in other words
 * @param columns the names, and all other columns that follow from them
 * @param levelOf the level of each cell
 * @param firstCell a cell of each level
 */
record Facet(
        LongTable table,
        List<LabelColumn> keys,
        List<LabelColumn> names,
        List<LabelColumn> columns,
        int[] levelOf,
        int[] firstCell) {

    /** The fewest dimensions that tell the cells apart. The first is the likeliest to be the zone. */
    static List<Facet> allOf(LongTable table) {
        List<List<LabelColumn>> groups = new ArrayList<>();
        for (LabelColumn column : table.varying()) {
            groups.stream()
                    .filter(group -> group.get(0).size() == column.size() && column.determines(group.get(0)))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(column), () -> groups.add(new ArrayList<>(List.of(column))));
        }
        List<List<LabelColumn>> finestFirst = groups.stream()
                .sorted(Comparator.comparingInt(group -> -group.get(0).size()))
                .toList();
        for (List<LabelColumn> group : finestFirst) {
            if (numbersCombinations(group, groups, table.size())) {
                groups.remove(group);
            }
        }
        List<LabelColumn> described = groups.stream().flatMap(List::stream).toList();
        List<List<LabelColumn>> tops = new ArrayList<>(tops(groups));
        tops.sort(Comparator.comparingInt(Facet::unlikeAreas));
        List<Facet> facets = new ArrayList<>();
        while (!tops.isEmpty()) {
            List<LabelColumn> group = tops.remove(0);
            List<List<LabelColumn>> joined = new ArrayList<>(List.of(group));
            tops.stream()
                    .filter(other -> nearlyNests(group, other, table.size()))
                    .findFirst()
                    .ifPresent(joined::add);
            tops.removeAll(joined);
            joined.sort(Comparator.comparingInt(some -> -some.get(0).size()));
            facets.add(of(table, joined, described, facets.isEmpty() && unlikeAreas(group) == 0));
        }
        return facets;
    }

    private static Facet of(LongTable table, List<List<LabelColumn>> groups, List<LabelColumn> all, boolean areas) {
        List<LabelColumn> keys = groups.stream().map(group -> key(group, areas)).toList();
        int[] levelOf = LabelColumn.combinations(keys, table.size());
        int[] firstCell = new int[IntStream.of(levelOf).max().orElse(-1) + 1];
        for (int cell = levelOf.length - 1; cell >= 0; cell--) {
            firstCell[levelOf[cell]] = cell;
        }
        List<LabelColumn> names = Stream.concat(keys.stream(), groups.stream().flatMap(List::stream))
                .distinct()
                .toList();
        List<LabelColumn> columns = Stream.concat(names.stream(), all.stream().filter(other -> keys.stream()
                        .anyMatch(key -> key.determines(other))))
                .distinct()
                .toList();
        return new Facet(table, keys, names, columns, levelOf, firstCell);
    }

    /** Ranges are best understood. Otherwise areas go by their codes, which other tables share, and the rest by name. */
    private static LabelColumn key(List<LabelColumn> twins, boolean areas) {
        return twins.stream()
                .min(Comparator.comparingInt(
                                (LabelColumn column) -> -column.bands().size())
                        .thenComparing(column -> column.levels().contains(""))
                        .thenComparing(column -> column.isNumbering() && !saysCode(column))
                        .thenComparing(column -> (column.isCodes() || saysCode(column))
                                != (areas
                                        && (column.size() > 5 || twins.stream().anyMatch(Facet::hasDigits)))))
                .orElseThrow();
    }

    private static boolean hasDigits(LabelColumn column) {
        return column.levels().stream().anyMatch(level -> level.chars().anyMatch(Character::isDigit));
    }

    private static boolean saysCode(LabelColumn column) {
        return Labels.key(column.name()).matches(".*(?:[ck]ode?|c[oó]digo|codice).*");
    }

    private static int unlikeAreas(List<LabelColumn> group) {
        if (group.stream().anyMatch(column -> !column.bands().isEmpty())) {
            return 3;
        }
        return group.stream().anyMatch(LabelColumn::isSexes)
                ? 2
                : group.get(0).place() == LabelColumn.Place.PATH ? 1 : 0;
    }

    private static List<List<LabelColumn>> tops(List<List<LabelColumn>> groups) {
        return groups.stream()
                .filter(group -> groups.stream()
                        .noneMatch(other -> other.get(0).size() > group.get(0).size()
                                && other.get(0).determines(group.get(0))))
                .toList();
    }

    /** Whether a column only numbers the combinations of others, as opposed to naming the finest of nested areas. */
    private static boolean numbersCombinations(List<LabelColumn> group, List<List<LabelColumn>> groups, int cells) {
        LabelColumn own = group.get(0);
        List<List<LabelColumn>> parts = tops(groups.stream()
                .filter(other -> other.get(0).size() < own.size() && own.determines(other.get(0)))
                .toList());
        List<LabelColumn> firsts = parts.stream().map(part -> part.get(0)).toList();
        return parts.size() > 1
                && LabelColumn.distinct(firsts, cells) == own.size()
                && ((group.size() == 1 && own.isNumbering() && !saysCode(own))
                        || parts.stream().anyMatch(part -> unlikeAreas(part) > 1)
                        || firsts.stream().mapToDouble(LabelColumn::size).reduce(1, (a, b) -> a * b) == own.size());
    }

    /** Whether one column nearly follows from the other, as a state does from counties of which a few share a name. */
    private static boolean nearlyNests(List<LabelColumn> group, List<LabelColumn> other, int cells) {
        LabelColumn a = group.get(0);
        LabelColumn b = other.get(0);
        if (unlikeAreas(group) + unlikeAreas(other) > 0
                || b.place() != LabelColumn.Place.STUB
                || a.place() != b.place()) {
            return false;
        }
        int pairs = LabelColumn.distinct(List.of(a, b), cells);
        return pairs < (long) a.size() * b.size() && pairs <= 1.5 * Math.max(a.size(), b.size());
    }

    boolean mayBeAreas() {
        return unlikeAreas(names) == 0;
    }

    LabelColumn key() {
        return keys.get(0);
    }

    int size() {
        return firstCell.length;
    }

    String label(int level, LabelColumn column) {
        return column.label(firstCell[level]);
    }

    /** A level in words, for a reader. */
    String describe(int level) {
        List<LabelColumn> worded = names.stream()
                .filter(column -> !column.isCodes())
                .limit(keys.size())
                .toList();
        return (worded.size() < keys.size() ? keys : worded)
                .stream().map(column -> label(level, column)).collect(Collectors.joining(" / "));
    }

    boolean isNamed(int level, Predicate<String> kind) {
        return names.stream().anyMatch(column -> kind.test(label(level, column)));
    }

    Stream<DeclaredLevel> declared(int level) {
        return names.stream().map(column -> table.declared(firstCell[level], column));
    }

    BitSet levels(IntPredicate kind) {
        BitSet levels = new BitSet();
        IntStream.range(0, size()).filter(kind).forEach(levels::set);
        return levels;
    }
}
