package townsfolk.core.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Labels;

/** Tables that leave something to be worked out: a numerator over a denominator, and a level that is the rest. */
public final class Rates {
    private Rates() {}

    /** Shares of the numerator's one own dimension. Where the two band an attribute differently, bands merge until they agree. */
    public static Table over(Table numerator, Table denominator) {
        List<String> own = numerator.names().stream()
                .filter(name -> !denominator.names().contains(name))
                .toList();
        if (own.size() != 1) {
            throw numerator
                    .origin()
                    .error(numerator.name() + " needs exactly one attribute that " + denominator.name()
                            + " lacks, to be a rate over it; it has " + (own.isEmpty() ? "none" : Labels.list(own))
                            + ".");
        }
        List<Dimension> shared = numerator.dimensions().stream()
                .flatMap(side -> denominator.dimension(side.name()).map(other -> join(side, other)).stream())
                .toList();
        Dimension subject = numerator.dimension(own.get(0)).orElseThrow();
        Table top = regroup(
                numerator, Stream.concat(shared.stream(), Stream.of(subject)).toList());
        double[] bottom = regroup(denominator, shared).values();
        double[] rates = new double[top.values().length];
        Arrays.setAll(
                rates,
                cell -> bottom[cell / subject.size()] > 0
                        ? top.values()[cell] / bottom[cell / subject.size()]
                        : Double.NaN);
        return new Table(top.name(), top.origin(), top.dimensions(), rates, true);
    }

    /** Adds a category for the given levels: what shares leave of 1, or an unknown count for the fit to fill. */
    public static Table withRest(Table table, String column, BitSet levels, String label) {
        Dimension old = table.dimension(column).orElseThrow();
        if (levels.stream().anyMatch(level -> old.category(level) >= 0)) {
            throw table.origin().error(table.name() + " has figures for " + label + ", so it cannot be the rest.");
        }
        Table sorted = table.withLast(column);
        List<Dimension> dimensions = new ArrayList<>(sorted.dimensions());
        dimensions.set(
                dimensions.size() - 1,
                new Dimension(
                        column,
                        old.attribute(),
                        Stream.concat(old.categories().stream(), Stream.of(label))
                                .toList(),
                        IntStream.range(0, old.attribute().size())
                                .map(level -> levels.get(level) ? old.size() : old.category(level))
                                .toArray(),
                        false));
        double[] values = new double[Table.cellCount(dimensions, table.origin())];
        for (int row = 0; row * old.size() < sorted.values().length; row++) {
            int start = row * (old.size() + 1);
            System.arraycopy(sorted.values(), row * old.size(), values, start, old.size());
            double sum = Arrays.stream(values, start, start + old.size()).sum();
            values[start + old.size()] = table.shares() ? Math.max(0, 1 - sum) : Double.NaN;
        }
        return new Table(table.name(), table.origin(), dimensions, values, table.shares());
    }

    /** The finest grouping in which both dimensions nest. */
    private static Dimension join(Dimension first, Dimension second) {
        int[] joined = Dimension.joined(first, second);
        int levels = first.attribute().size();
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        for (int level = 0; level < levels; level++) {
            int node = first.category(level) >= 0
                    ? first.category(level)
                    : second.category(level) < 0 || first.restricts() ? -1 : first.size() + second.category(level);
            if (node >= 0) {
                members.computeIfAbsent(joined[node], key -> new ArrayList<>()).add(level);
            }
        }
        int[] categoryOfLevel = new int[levels];
        Arrays.fill(categoryOfLevel, -1);
        List<String> names = new ArrayList<>();
        for (List<Integer> group : members.values()) {
            group.forEach(level -> categoryOfLevel[level] = names.size());
            List<String> labels =
                    group.stream().map(first.attribute().levels()::get).toList();
            names.add(
                    first.attribute().isNumeric() && labels.size() > 1
                            ? labels.get(0) + "-" + labels.get(labels.size() - 1)
                            : String.join("|", labels));
        }
        return new Dimension(first.name(), first.attribute(), names, categoryOfLevel, first.restricts());
    }

    /** The table summed into dimensions in which its own nest. */
    private static Table regroup(Table table, List<Dimension> coarser) {
        Table fine = table.margin(coarser.stream().map(Dimension::name).toList());
        int[][] targets = new int[coarser.size()][];
        for (int d = 0; d < targets.length; d++) {
            Dimension side = fine.dimensions().get(d);
            targets[d] = new int[side.size()];
            Arrays.fill(targets[d], -1);
            for (int level = 0; level < side.attribute().size(); level++) {
                if (side.category(level) >= 0) {
                    targets[d][side.category(level)] = Math.max(
                            targets[d][side.category(level)], coarser.get(d).category(level));
                }
            }
        }
        double[] values = new double[Table.cellCount(coarser, table.origin())];
        for (int cell = 0; cell < fine.values().length; cell++) {
            int target = 0;
            for (int d = 0; d < targets.length && target >= 0; d++) {
                int category = targets[d][fine.category(cell, d)];
                target = category < 0 ? -1 : target * coarser.get(d).size() + category;
            }
            if (target >= 0) {
                values[target] += fine.values()[cell];
            }
        }
        return new Table(table.name(), table.origin(), coarser, values, table.shares());
    }
}
