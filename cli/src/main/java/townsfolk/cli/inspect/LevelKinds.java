package townsfolk.cli.inspect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the levels of a dimension into kinds, such as regions and towns, each of which may count everyone. */
record LevelKinds(Facet facet, LevelFigures profiles) {

    /** Ways to sort levels into kinds: by a column that describes them, by their codes' form, or in runs of one size. */
    List<List<int[]>> of(int[] levels, boolean cut) {
        Stream<Function<Integer, String>> described = facet.columns().stream().map(column -> level -> {
            String label = facet.label(level, column);
            return !facet.names().contains(column)
                    ? label
                    : column.isCodes()
                            ? label.length() + " " + label.replaceAll("\\d", "").length()
                            : label.replaceAll("[\\p{L}\\d].*", "");
        });
        List<List<int[]>> kinds =
                new ArrayList<>(described.map(kind -> group(levels, kind)).toList());
        double[] before = new double[facet.size()];
        double total = 0;
        for (int level : levels) {
            before[level] = total + profiles.size(level) / 2;
            total += profiles.size(level);
        }
        for (int count = 2; count <= 5 && cut; count++) {
            double each = total / count;
            List<int[]> runs = group(levels, level -> Integer.toString((int) (before[level] / each)));
            // Some cut comes near to any size, so it takes more to believe this one.
            if (runs.stream()
                    .allMatch(
                            run -> profiles.evidence(runs.get(0), run) >= Nesting.SURE + 2 + Math.log(levels.length))) {
                kinds.add(runs);
            }
        }
        return kinds.stream()
                .filter(some -> some.size() > 1 && some.size() <= 12)
                .toList();
    }

    private static List<int[]> group(int[] levels, Function<Integer, String> kind) {
        Collection<List<Integer>> groups = IntStream.of(levels)
                .boxed()
                .collect(Collectors.groupingBy(kind, LinkedHashMap::new, Collectors.toList()))
                .values();
        return groups.stream()
                .map(group -> group.stream().mapToInt(level -> level).toArray())
                .toList();
    }
}
