package townsfolk.places.geo;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.input.Limits;
import townsfolk.core.table.Table;

/** Systematic rounding: each part is its exact share rounded up or down, the sum is exact, and no part is favoured. */
public final class Shares {
    private Shares() {}

    /** Refuses weights that the user typed, if nothing can be split by them. */
    public static void check(Collection<Double> weights, String name) {
        if (weights.stream().anyMatch(weight -> weight < 0) || (!weights.isEmpty() && Collections.max(weights) == 0)) {
            throw new IllegalArgumentException(name + " cannot be negative, or all 0.");
        }
    }

    /** A table's counts for a part of the population, in whole numbers. Unknown cells are 0. */
    public static int[] whole(Table counts, double fraction, UniformRandomProvider random) {
        Limits.check(counts.total() * fraction, Limits.PERSONS, "in " + counts.name(), counts.origin());
        double[] known = Arrays.stream(counts.values())
                .map(count -> Double.isNaN(count) ? 0 : count)
                .toArray();
        return split((int) Math.round(counts.total() * fraction), known, random);
    }

    /** Splits a total over weights whose sum is more than 0. */
    public static int[] split(int total, double[] weights, UniformRandomProvider random) {
        // Added in order, unlike sum(), so that the running total ends on it exactly.
        double sum = Arrays.stream(weights).reduce(0, Double::sum);
        int[] parts = new int[weights.length];
        // A float, so that adding it to a whole number never rounds up to the next.
        double start = random.nextFloat();
        double running = 0;
        int given = 0;
        for (int i = 0; i < parts.length && total > 0; i++) {
            running += weights[i];
            parts[i] = (running == sum ? total : Math.min(total, (int) (running * total / sum + start))) - given;
            given += parts[i];
        }
        return parts;
    }

    /** Each index as often as its count says. */
    public static int[] repeat(int[] counts) {
        int[] indices = new int[IntStream.of(counts).sum()];
        int next = 0;
        for (int index = 0; index < counts.length; index++) {
            Arrays.fill(indices, next, next + counts[index], index);
            next += counts[index];
        }
        return indices;
    }
}
