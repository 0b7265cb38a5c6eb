package townsfolk.households.sample;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Unit;

/**
 * Whole copies of profiles, zone after zone.
 *
 * @param zones each copy's zone
 * @param profiles each copy's profile, or {@link #VACANT}
 */
record Copies(int[] zones, int[] profiles) {
    /** A spare place. Where totals count persons, the number of households is open. */
    static final int VACANT = -1;

    private static final int SPARE = 3;

    /**
     * Rounds the weights by systematic sampling: each zone's first, and then within each block of a coarser tier the
     * copies of each run. What one block rounds down makes the next more likely to round up.
     */
    static Copies round(Weighting weights, UniformRandomProvider random) {
        Tier first = weights.tiers().get(0);
        int spare = weights.controls().get(0).unit() == Unit.PERSON ? SPARE : 0;
        IntStream.Builder zones = IntStream.builder();
        IntStream.Builder unknowns = IntStream.builder();
        Drawer drawer = new Drawer(weights, 0, random);
        for (int block = 0; block < first.tiling().size(); block++) {
            int[] choices =
                    IntStream.range(first.start(block), first.start(block + 1)).toArray();
            double total = Arrays.stream(weights.counts(0), first.start(block), first.start(block + 1))
                    .sum();
            int[] drawn = drawer.draw(choices, (int) Math.round(total));
            for (int i = 0; i < drawn.length + spare; i++) {
                zones.add(first.tiling().zones()[block]);
                unknowns.add(i < drawn.length ? drawn[i] : VACANT);
            }
        }
        int[] places = unknowns.build().toArray();
        for (int tier = 1; tier < weights.tiers().size(); tier++) {
            Weighting.Link link = weights.link(tier - 1);
            Buckets copies = new Buckets(
                    places.length, link.size(), copy -> places[copy] == VACANT ? -1 : link.below()[places[copy]]);
            Buckets choices = new Buckets(link.above().length, link.size(), unknown -> link.above()[unknown]);
            drawer = new Drawer(weights, tier, random);
            for (int shared = 0; shared < link.size(); shared++) {
                int[] drawn = drawer.draw(choices.rows(shared), copies.size(shared));
                for (int i = 0; i < drawn.length; i++) {
                    places[copies.row(shared, i)] = drawn[i];
                }
            }
        }
        int[] profiles = weights.tiers().get(weights.tiers().size() - 1).profiles();
        return new Copies(
                zones.build().toArray(),
                IntStream.of(places)
                        .map(place -> place == VACANT ? VACANT : profiles[place])
                        .toArray());
    }

    /** Draws the unknowns of one tier, and remembers by run what rounding owes. */
    private record Drawer(double[] counts, int[] profiles, double[] owed, UniformRandomProvider random) {
        Drawer(Weighting weights, int tier, UniformRandomProvider random) {
            this(
                    weights.counts(tier),
                    weights.tiers().get(tier).profiles(),
                    new double[weights.profiles().size()],
                    random);
        }

        int[] draw(int[] choices, int total) {
            double[] shares = new double[choices.length];
            for (int i = 0; i < shares.length; i++) {
                owed[profiles[choices[i]]] += counts[choices[i]];
                shares[i] = counts[choices[i]];
            }
            int[] drawn = systematic(total, shares, i -> owed[profiles[choices[i]]], random);
            for (int i = 0; i < total; i++) {
                drawn[i] = choices[drawn[i]];
                owed[profiles[drawn[i]]]--;
            }
            ArraySampler.shuffle(random, drawn);
            return drawn;
        }
    }

    /**
     * So many indices in proportion to the weights. Each gets the whole part of its share, and the rest are drawn by
     * their fractions, more readily the more they are due.
     */
    static int[] systematic(int total, double[] weights, IntToDoubleFunction due, UniformRandomProvider random) {
        int[] drawn = new int[total];
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        double[] chances = new double[weights.length];
        int next = 0;
        double rest = 0;
        for (int i = 0; i < weights.length && total > 0; i++) {
            double share = sum > 0 ? total * (weights[i] / sum) : (double) total / weights.length;
            int whole = Math.min((int) share, total - next);
            Arrays.fill(drawn, next, next + whole, i);
            next += whole;
            double lead = Math.max(-3, Math.min(3, due.applyAsDouble(i) - share));
            chances[i] = (share - whole) * (lead > 0 ? (1 + lead) * (1 + lead) : 1 / ((1 - lead) * (1 - lead)));
            rest += chances[i];
        }
        double step = rest / Math.max(1, total - next);
        double point = random.nextDouble() * step;
        for (int i = 0; next < total; next++, point += step) {
            while (i < chances.length - 1 && point >= chances[i]) {
                point -= chances[i++];
            }
            drawn[next] = i;
        }
        return drawn;
    }
}
