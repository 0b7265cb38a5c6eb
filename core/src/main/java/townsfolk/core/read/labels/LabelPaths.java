package townsfolk.core.read.labels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Limits;

/**
 * Labels that are paths in a hierarchy: {@code Total:!!Male:!!Under 5 years}, or with a key for each of several axes,
 * {@code Sex: Male; Age: Aged 4 years; measures: Value}. What all labels share is no part of a path, and nor is a step
 * that says "total", so the grand total's path is empty.
 */
public final class LabelPaths {
    public static final String TOTAL = "Total";

    private static final String BANGS = "!!";
    private static final String COLON = ": ";
    private static final int MOST_AXES = 6;

    private final List<String> texts;
    private final List<String> keys;
    /** For each label, its steps on each axis. */
    private final List<List<List<String>>> paths;

    private final Map<List<List<String>>, Integer> byPath = new HashMap<>();
    private final List<List<Integer>> sums = new ArrayList<>();
    private final Set<Integer> inner = new HashSet<>();
    private final Set<Integer> margins = new HashSet<>();
    private final Set<List<String>> nodes = new HashSet<>();

    private LabelPaths(List<String> texts, List<String> keys, List<List<List<String>>> axes) {
        this.texts = texts;
        this.keys = keys;
        paths = IntStream.range(0, texts.size())
                .mapToObj(label -> axes.stream().map(axis -> axis.get(label)).toList())
                .toList();
        IntStream.range(0, texts.size()).forEach(label -> byPath.putIfAbsent(paths.get(label), label));
        for (int label = 0; label < texts.size(); label++) {
            sums.add(new ArrayList<>(ancestors(label)));
            inner.addAll(sums.get(label));
        }
        if (axes.size() == 1) {
            findMargins();
        }
        for (int label = 0; label < texts.size(); label++) {
            List<String> steps = margins.contains(label) ? List.of() : steps(label);
            IntStream.rangeClosed(1, steps.size()).forEach(end -> nodes.add(steps.subList(0, end)));
        }
    }

    /** Nothing if the labels are no paths. */
    public static Optional<LabelPaths> of(List<String> labels) {
        boolean bangs = labels.stream().anyMatch(label -> label.contains(BANGS));
        if (labels.size() < 2 || !(bangs || labels.stream().anyMatch(label -> label.contains(COLON)))) {
            return Optional.empty();
        }
        List<List<String>> keyed = bangs ? List.of() : segments(labels);
        List<String> keys = new ArrayList<>();
        List<List<List<String>>> axes = new ArrayList<>();
        for (List<String> axis : keyed.isEmpty() ? List.of(labels) : keyed) {
            if (axis.stream().distinct().count() > 1) {
                keys.add(keyed.isEmpty() ? "" : key(axis.get(0)));
                axes.add(steps(axis, bangs ? BANGS : COLON));
            }
        }
        if (axes.isEmpty()) {
            return Optional.empty();
        }
        LabelPaths paths = new LabelPaths(labels, keys, axes);
        boolean nested = IntStream.range(0, labels.size())
                        .filter(label -> paths.sums(label).stream()
                                .anyMatch(sum -> !paths.steps(sum).isEmpty()))
                        .count()
                > 1;
        return bangs || !keyed.isEmpty() || nested ? Optional.of(paths) : Optional.empty();
    }

    /** The labels' parts, axis by axis, if each starts with its axis' key. */
    private static List<List<String>> segments(List<String> labels) {
        for (int most : new int[] {MOST_AXES, 1}) {
            List<String[]> cut = labels.stream()
                    .map(label -> label.split("; (?=[^:;]+: )", most))
                    .toList();
            List<List<String>> axes = IntStream.range(0, cut.get(0).length)
                    .mapToObj(axis -> cut.stream()
                            .map(parts -> parts.length == cut.get(0).length ? parts[axis] : "")
                            .toList())
                    .toList();
            if (axes.stream().allMatch(axis -> axis.stream()
                    .allMatch(part -> !key(part).isEmpty() && key(part).equals(key(axis.get(0)))))) {
                return axes;
            }
        }
        return List.of();
    }

    private static String key(String part) {
        return part.substring(0, Math.max(0, part.indexOf(COLON)));
    }

    private static List<List<String>> steps(List<String> labels, String separator) {
        List<List<String>> cut = labels.stream()
                .map(label -> Stream.of(label.split(separator, Limits.NESTING / MOST_AXES))
                        .map(step -> step.strip().replaceAll(":$", ""))
                        .toList())
                .toList();
        int shared = (int) IntStream.range(0, cut.get(0).size())
                .takeWhile(at -> cut.stream()
                        .allMatch(steps -> at < steps.size()
                                && steps.get(at).equals(cut.get(0).get(at))))
                .count();
        Map<List<String>, Set<String>> totalsUnder = new HashMap<>();
        Map<List<String>, Set<List<String>>> below = new HashMap<>();
        for (List<String> steps : cut) {
            for (int at = shared; at < steps.size(); at++) {
                if (TotalLabel.matches(steps.get(at))) {
                    totalsUnder
                            .computeIfAbsent(steps.subList(0, at), key -> new HashSet<>())
                            .add(steps.get(at));
                    below.computeIfAbsent(steps.subList(0, at + 1), key -> new HashSet<>())
                            .add(steps);
                }
            }
        }
        return cut.stream()
                .map(steps -> {
                    List<String> kept = new ArrayList<>();
                    for (int at = shared; at < steps.size(); at++) {
                        // Siblings such as "Total income under 500" and "Total income over 500" are no totals.
                        if (!totalsUnder
                                .getOrDefault(steps.subList(0, at), Set.of())
                                .equals(Set.of(steps.get(at)))) {
                            kept.add(steps.get(at));
                        } else if (below.getOrDefault(steps.subList(0, at + 1), Set.of())
                                        .size()
                                == 1) {
                            // What follows only describes the total, as in "Total: All residents".
                            break;
                        }
                    }
                    return List.copyOf(kept);
                })
                .toList();
    }

    private List<Integer> ancestors(int label) {
        List<List<List<String>>> above = List.of(List.of());
        for (List<String> steps : paths.get(label)) {
            above = above.stream()
                    .flatMap(start -> IntStream.rangeClosed(0, steps.size())
                            .mapToObj(end -> Stream.concat(start.stream(), Stream.of(steps.subList(0, end)))
                                    .toList()))
                    .toList();
        }
        return above.stream()
                .filter(path -> !path.equals(paths.get(label)))
                .flatMap(path -> Stream.ofNullable(byPath.get(path)))
                .toList();
    }

    /** Leaves that stand beside branches, each of which has just those leaves again, are the sums over the branches. */
    private void findMargins() {
        Map<List<String>, Set<String>> children = new HashMap<>();
        for (int label = 0; label < texts.size(); label++) {
            List<String> steps = steps(label);
            for (int at = 0; at < steps.size(); at++) {
                children.computeIfAbsent(steps.subList(0, at), key -> new HashSet<>())
                        .add(steps.get(at));
            }
        }
        children.forEach((parent, own) -> {
            Map<Boolean, Set<String>> branching = own.stream()
                    .collect(Collectors.partitioningBy(
                            step -> children.containsKey(append(parent, step)), Collectors.toSet()));
            Set<String> branches = branching.getOrDefault(true, Set.of());
            Set<String> leaves = branching.getOrDefault(false, Set.of());
            if (branches.size() > 1
                    && branches.stream().allMatch(branch -> leaves.equals(children.get(append(parent, branch))))) {
                for (String leaf : leaves) {
                    int margin = byPath.getOrDefault(List.of(append(parent, leaf)), -1);
                    margins.add(margin);
                    inner.add(margin);
                    branches.stream()
                            .flatMap(branch ->
                                    Stream.ofNullable(byPath.get(List.of(append(append(parent, branch), leaf)))))
                            .forEach(part -> sums.get(part).add(margin));
                }
            }
        });
    }

    private static List<String> append(List<String> steps, String step) {
        return Stream.concat(steps.stream(), Stream.of(step)).toList();
    }

    /** The steps of all axes in a row. */
    public List<String> steps(int label) {
        return paths.get(label).stream().flatMap(List::stream).toList();
    }

    /** The labels whose figures include this one's. */
    public List<Integer> sums(int label) {
        return sums.get(label);
    }

    public boolean isLeaf(int label) {
        return !inner.contains(label);
    }

    /** The key of each axis, or an empty text where the labels give none. */
    public List<String> keys() {
        return keys;
    }

    /**
     * A short name for each label, of which only so many steps count: the shortest end of its path that no other leaf
     * has. Labels that merely start alike, as {@code Type: flat} and {@code Type: house} do, are their own names.
     */
    public List<String> names(int depth) {
        List<List<String>> cut = IntStream.range(0, texts.size())
                .mapToObj(label -> cut(label, depth))
                .toList();
        if (inner.isEmpty()
                && cut.stream().allMatch(steps -> steps.size() == 1)
                && texts.stream().noneMatch(text -> text.contains(BANGS) || text.contains("; "))
                && cut.stream().anyMatch(steps -> BandLabel.parse(steps.get(0)).isEmpty())) {
            return texts;
        }
        Map<String, Set<List<String>>> ending = new HashMap<>();
        IntStream.range(0, texts.size()).filter(this::isLeaf).forEach(label -> ends(cut.get(label))
                .forEach(end ->
                        ending.computeIfAbsent(end, key -> new HashSet<>()).add(cut.get(label))));
        return cut.stream()
                .map(steps -> ends(steps).stream()
                        .filter(end -> Set.of(steps).equals(ending.get(end)))
                        .findFirst()
                        .orElse(steps.isEmpty() ? TOTAL : String.join(COLON, steps)))
                .toList();
    }

    /**
     * What a recipe may call a label: first the ends of its own path, then those of each node above it. An end that is
     * another node's whole path is left to that node.
     */
    public List<List<String>> aliases(int label, int depth) {
        List<String> steps = cut(label, depth);
        List<List<String>> aliases = new ArrayList<>();
        for (int end = steps.size(); end > 0; end--) {
            List<String> own = new ArrayList<>();
            for (int from = 0; from < end; from++) {
                if (from == 0 || keys.size() > 1 || !nodes.contains(steps.subList(from, end))) {
                    own.add(String.join(COLON, steps.subList(from, end)));
                }
            }
            aliases.add(own);
        }
        return steps.isEmpty() ? List.of(List.of(TOTAL)) : aliases;
    }

    /** The step that is a range: the last, where ranges nest, and none where they are of different things. */
    public Optional<String> range(int label, int depth) {
        List<String> ranges = cut(label, depth).stream()
                .filter(step -> BandLabel.parse(step).isPresent())
                .toList();
        List<BandLabel> bands =
                ranges.stream().flatMap(step -> BandLabel.parse(step).stream()).toList();
        boolean nested = IntStream.range(1, bands.size())
                .allMatch(i -> bands.get(i - 1).low() <= bands.get(i).low()
                        && bands.get(i).high() <= bands.get(i - 1).high());
        return nested ? ranges.stream().reduce((above, below) -> below) : Optional.empty();
    }

    /** How many attributes the paths hold at most: one for each axis, or else for each step of the shortest leaf. */
    public int attributes() {
        return keys.size() > 1
                ? keys.size()
                : IntStream.range(0, texts.size())
                        .filter(this::isLeaf)
                        .map(label -> steps(label).size())
                        .min()
                        .orElse(1);
    }

    /**
     * A label for each of several attributes: one axis each, or one step each. The last takes what is left, and a sum
     * says "Total" for what it lacks.
     */
    public List<String> split(int label, int attributes) {
        List<List<String>> parts = new ArrayList<>(
                keys.size() > 1
                        ? paths.get(label)
                        : steps(label).stream().map(List::of).toList());
        if (margins.contains(label)) {
            parts.add(parts.size() - 1, List.of());
        }
        parts.addAll(Collections.nCopies(Math.max(0, attributes - parts.size()), List.of()));
        return IntStream.range(0, attributes)
                .mapToObj(i -> parts.subList(i, i == attributes - 1 ? parts.size() : i + 1).stream()
                        .flatMap(List::stream)
                        .collect(Collectors.joining(BANGS)))
                .map(text -> text.isEmpty() ? TOTAL : text)
                .toList();
    }

    private List<String> cut(int label, int depth) {
        return steps(label).stream().limit(depth).toList();
    }

    /** Shortest first. */
    private static List<String> ends(List<String> steps) {
        return IntStream.rangeClosed(1, steps.size())
                .mapToObj(length -> String.join(COLON, steps.subList(steps.size() - length, steps.size())))
                .toList();
    }
}
