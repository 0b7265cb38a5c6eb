package townsfolk.cli.inspect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import townsfolk.core.input.Labels;

/** What an entry leaves out, why, and what it has to ask. */
final class Filters {
    /** Stands where the user must choose. No file has this label, so the entry stops until it is replaced. */
    static final String OPEN = "CHOOSE";

    private static final int FEW = 8;

    private final Map<String, List<String>> labels = new LinkedHashMap<>();
    private final Map<String, Set<String>> dropped = new LinkedHashMap<>();
    private final Set<String> chosen = new HashSet<>();
    private final Map<String, LabelColumn.Place> open = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();

    Filters(LongTable table) {
        table.columns().forEach(column -> labels.put(column.name(), column.levels()));
    }

    /** Keeps only these labels, even if the file should gain others. */
    void choose(LabelColumn column, Collection<String> kept) {
        chosen.add(column.name());
        Set<String> others = new LinkedHashSet<>(all(column.name()));
        others.removeAll(Set.copyOf(kept));
        drop(column.name(), others);
    }

    /** Leaves out levels, by the column that says so most briefly. Asks if no labels tell them from the others. */
    void drop(Facet facet, BitSet levels, String reason) {
        if (levels.isEmpty()) {
            return;
        }
        Map<LabelColumn, Set<String>> wholly = new LinkedHashMap<>();
        for (LabelColumn column : facet.columns()) {
            Set<String> keptKeys = facet.levels(level -> !levels.get(level)).stream()
                    .mapToObj(level -> Labels.key(facet.label(level, column)))
                    .collect(Collectors.toSet());
            wholly.put(
                    column,
                    levels.stream()
                            .mapToObj(level -> facet.label(level, column))
                            .filter(label -> !keptKeys.contains(Labels.key(label)))
                            .filter(label ->
                                    !label.contains("*") || keptKeys.stream().noneMatch(Labels.matcher(label)))
                            .collect(Collectors.toCollection(LinkedHashSet::new)));
        }
        BitSet left = (BitSet) levels.clone();
        while (!left.isEmpty()) {
            Map.Entry<LabelColumn, Set<String>> best = wholly.entrySet().stream()
                    .min(Comparator.comparingInt((Map.Entry<LabelColumn, Set<String>> entry) ->
                                    -covered(facet, entry, left).cardinality())
                            .thenComparingInt(
                                    entry -> Math.max(FEW, entry.getValue().size())))
                    .orElseThrow();
            BitSet covered = covered(facet, best, left);
            if (covered.isEmpty() || best.getKey().place() == LabelColumn.Place.PATH) {
                ask(facet.key(), quoted(facet, left) + " should be left out (" + reason + ").");
                return;
            }
            drop(best.getKey().name(), best.getValue());
            left.andNot(covered);
        }
        remark("Left out as " + reason + ": " + quoted(facet, levels) + ".");
    }

    private static BitSet covered(Facet facet, Map.Entry<LabelColumn, Set<String>> labels, BitSet among) {
        return facet.levels(
                level -> among.get(level) && labels.getValue().contains(facet.label(level, labels.getKey())));
    }

    private void drop(String column, Set<String> some) {
        dropped.computeIfAbsent(column, name -> new LinkedHashSet<>()).addAll(some);
    }

    void ask(LabelColumn column, String doubt) {
        open.put(column.name(), column.place());
        remark(doubt + " Replace " + OPEN + " by the labels of " + column.name() + " that count everyone once"
                + (column.place() == LabelColumn.Place.PATH ? ", under your own levels." : ", or by \"*\" for all."));
    }

    void remark(String remark) {
        remarks.add(remark);
    }

    List<String> remarks() {
        return remarks;
    }

    boolean asks() {
        return !open.isEmpty();
    }

    /** The attributes in paths about which the entry asks. */
    List<String> openPaths() {
        return open.keySet().stream()
                .filter(name -> open.get(name) == LabelColumn.Place.PATH)
                .toList();
    }

    Map<String, List<String>> where() {
        Map<String, List<String>> where = new LinkedHashMap<>();
        dropped.keySet().stream()
                .filter(this::listsKept)
                .forEach(column -> where.put(column, brief(column, kept(column))));
        open.keySet().stream()
                .filter(name -> !openPaths().contains(name))
                .forEach(name -> where.put(name, List.of(OPEN)));
        return where;
    }

    Map<String, List<String>> except() {
        Map<String, List<String>> except = new LinkedHashMap<>();
        dropped.forEach((column, some) -> {
            if (!listsKept(column) && !some.isEmpty()) {
                except.put(column, brief(column, List.copyOf(some)));
            }
        });
        return except;
    }

    /** Where the user is to choose, what was settled stays under except, so that "*" does not bring it back. */
    private boolean listsKept(String column) {
        List<String> kept = kept(column);
        int others = brief(column, List.copyOf(dropped.getOrDefault(column, Set.of())))
                .size();
        return !open.containsKey(column)
                && kept.stream().noneMatch(label -> label.contains("*"))
                && (chosen.contains(column) || 2 * brief(column, kept).size() < others);
    }

    private List<String> kept(String column) {
        return all(column).stream()
                .filter(label -> !dropped.getOrDefault(column, Set.of()).contains(label))
                .toList();
    }

    private List<String> all(String column) {
        return labels.getOrDefault(column, List.of());
    }

    /** Many labels as one pattern, if they alone start as they do. */
    private List<String> brief(String column, List<String> some) {
        String start = some.stream().reduce(Filters::commonStart).orElse("");
        return Optional.of(start + "*")
                .filter(pattern -> some.size() > FEW
                        && all(column).stream().filter(Labels.matcher(pattern)).count() == some.size())
                .map(List::of)
                .orElse(some);
    }

    private static String commonStart(String a, String b) {
        int length = 0;
        while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
            length++;
        }
        return a.substring(0, length);
    }

    static String quoted(Facet facet, BitSet levels) {
        return quoted(levels.stream().mapToObj(facet::describe).toList());
    }

    static String quoted(List<String> labels) {
        return Labels.list(labels.stream()
                .map(label -> label.isEmpty() ? "(blank)" : '"' + label + '"')
                .toList());
    }
}
