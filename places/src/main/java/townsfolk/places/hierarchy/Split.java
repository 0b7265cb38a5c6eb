package townsfolk.places.hierarchy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Buckets;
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

    /** The dimensions of a table once it is split: the level, and then its others. */
    public static List<Dimension> dimensions(Table counts, Dimension level) {
        return Stream.concat(Stream.of(level), counts.dimensions().stream().filter(side -> !side.name()
                        .equals(level.name())))
                .toList();
    }

    /**
     * Splits a table of counts, whose own areas, if it has any, are made up of those of the level.
     *
     * @param weights one value for each area of the level. Each parent takes the first weights that are not all 0 in it,
     *     and failing that, equal ones.
     */
    public static Table down(Table counts, Dimension level, List<double[]> weights) {
        List<Dimension> sides = dimensions(counts, level);
        double[] parts = new double[Table.cellCount(sides, counts.origin())];
        Arrays.fill(parts, Double.NaN);
        double[] totals =
                counts.margin(sides.stream().map(Dimension::name).toList()).values();
        int categories = parts.length / level.size();
        Buckets children = children(counts.dimension(level.name()).orElse(null), level);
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

    private static Buckets children(@Nullable Dimension parents, Dimension level) {
        int[] parentOf = Lists.unlinked(level.size());
        for (int zone = 0; zone < level.attribute().size(); zone++) {
            if (level.category(zone) >= 0) {
                parentOf[level.category(zone)] = parents == null ? 0 : parents.category(zone);
            }
        }
        return new Buckets(level.size(), parents == null ? 1 : parents.size(), area -> parentOf[area]);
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
