package townsfolk.places.hierarchy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.places.geo.Lists;

/**
 * Takes counts one level down the geography, after section 2 of the Estonian handout. Every count is split into whole
 * numbers that add up to it. What an area gains or loses by rounding in one category is made up in the next, so that a
 * village is not left with none of any.
 */
public final class Split {
    private Split() {}

    /** As a weight: how many persons in each area of the level meet a condition. */
    public static double[] persons(Population people, Condition who, Dimension level) {
        Levels zones = people.persons().levels(level.name());
        double[] counts = new double[level.size()];
        IntStream.range(0, zones.size())
                .filter(who.on(new Derived(people).view(Unit.PERSON, who.names())))
                .map(person -> level.category(zones.code(person)))
                .filter(area -> area >= 0)
                .forEach(area -> counts[area]++);
        return counts;
    }

    /** As a weight: the sum of a table's known cells in each area of the level. */
    public static double[] totals(Table table, Dimension level) {
        Dimension own = table.dimension(level.name())
                .filter(side -> isWithin(side, level))
                .orElseThrow(() -> table.origin()
                        .error(table.name()
                                + " cannot be a weight, as it does not tell apart the areas that are split into."));
        int[] areaOf = parents(own, level);
        int side = table.names().indexOf(level.name());
        double[] totals = new double[level.size()];
        for (int cell = 0; cell < table.values().length; cell++) {
            int area = areaOf[table.category(cell, side)];
            if (area >= 0 && table.values()[cell] > 0) {
                totals[area] += table.values()[cell];
            }
        }
        return totals;
    }

    /**
     * Splits a table of counts, whose own areas, if it has any, are made up of those of the level.
     *
     * @param weights one value for each area of the level. Each parent takes the first weights that are not all 0 in it,
     *     and failing that, equal ones.
     */
    public static Table down(Table counts, Dimension level, List<double[]> weights) {
        Dimension above = counts.dimension(level.name()).orElse(null);
        if (counts.shares() || (above != null && !isWithin(level, above))) {
            throw counts.origin()
                    .error(counts.name()
                            + " can only be split if it holds counts, and only from larger areas to their parts.");
        }
        List<Dimension> sides = new ArrayList<>(counts.dimensions());
        sides.remove(above);
        sides.add(0, level);
        double[] parts = new double[Table.cellCount(sides, counts.origin())];
        Arrays.fill(parts, Double.NaN);
        double[] totals =
                counts.margin(sides.stream().map(Dimension::name).toList()).values();
        int categories = parts.length / level.size();
        int[] parentOf = above == null ? new int[level.size()] : parents(level, above);
        Buckets children = new Buckets(level.size(), above == null ? 1 : above.size(), area -> parentOf[area]);
        for (int parent = 0; parent < children.count(); parent++) {
            int[] areas = children.rows(parent);
            double[] shares = shares(areas, weights);
            double[] owed = new double[areas.length];
            for (int category = 0; category < categories && areas.length > 0; category++) {
                double total = Math.rint(totals[parent * categories + category]);
                if (!Double.isNaN(total)) {
                    Limits.check(total, Limits.PERSONS, "in one cell", counts.origin());
                    int[] whole = round((int) total, shares, owed);
                    for (int i = 0; i < areas.length; i++) {
                        parts[areas[i] * categories + category] = whole[i];
                    }
                }
            }
        }
        return new Table(counts.name(), counts.origin(), sides, parts, false);
    }

    /** Rounds every part down, and gives what is left to the areas that are owed most. */
    private static int[] round(int total, double[] shares, double[] owed) {
        int[] whole =
                Arrays.stream(shares).mapToInt(share -> (int) (total * share)).toArray();
        Arrays.setAll(owed, i -> owed[i] + total * shares[i] - whole[i]);
        List<Integer> raised = IntStream.range(0, whole.length)
                .filter(i -> total * shares[i] > whole[i])
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -owed[i]))
                .limit(total - IntStream.of(whole).sum())
                .toList();
        for (int i : raised) {
            whole[i]++;
            owed[i]--;
        }
        return whole;
    }

    /** The coarse area of each fine one, or -1. */
    private static int[] parents(Dimension fine, Dimension coarse) {
        int[] parentOf = Lists.unlinked(fine.size());
        zonesOf(fine).forEach(zone -> parentOf[fine.category(zone)] = coarse.category(zone));
        return parentOf;
    }

    private static boolean isWithin(Dimension fine, Dimension coarse) {
        int[] parentOf = parents(fine, coarse);
        return zonesOf(fine).allMatch(zone -> parentOf[fine.category(zone)] == coarse.category(zone));
    }

    private static IntStream zonesOf(Dimension level) {
        return IntStream.range(0, level.attribute().size()).filter(zone -> level.category(zone) >= 0);
    }

    private static double[] shares(int[] areas, List<double[]> weights) {
        double[] chosen = weights.stream()
                .map(weight -> IntStream.of(areas)
                        .mapToDouble(area -> weight[area] > 0 ? weight[area] : 0)
                        .toArray())
                .filter(weight -> Arrays.stream(weight).sum() > 0)
                .findFirst()
                .orElseGet(() -> IntStream.of(areas).mapToDouble(area -> 1).toArray());
        double sum = Arrays.stream(chosen).sum();
        return Arrays.stream(chosen).map(weight -> weight / sum).toArray();
    }
}
