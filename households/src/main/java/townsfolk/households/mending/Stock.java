package townsfolk.households.mending;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.step.StepContext;
import townsfolk.ipf.Partition;

/**
 * The values of a column, taken back from their holders to be dealt out again within each stratum. A lot is the values
 * of one level in one stratum.
 */
final class Stock {
    /** A level counts this much less for each member of a group who cannot have it. */
    private static final double LACKING = 1e-4;

    private final int[] stratumOf;
    private final Buckets holders;
    private final int[] levels;
    /** Each stratum's first lot. Its lots are in the order of their levels. */
    private final int[] firsts;

    private final int[] left;
    private final int[] leftIn;
    /** How many of each stratum are in groups that have not been served. */
    private final int[] waiting;

    private final int mostLots;
    private int[] donors = new int[0];

    /** It takes over the strata. */
    Stock(Partition strata, Levels column, Origin origin) {
        stratumOf = strata.classes().clone();
        firsts = new int[strata.count() + 1];
        leftIn = new int[strata.count()];
        waiting = new int[strata.count()];
        mostLots = column.attribute().size() + 1;
        strata.refine(mostLots, person -> column.code(person) + 1, origin);
        holders = new Buckets(strata.classes(), strata.count());
        levels = new int[holders.count()];
        left = new int[holders.count()];
        for (int lot = 0; lot < levels.length; lot++) {
            levels[lot] = column.code(holders.row(lot, 0));
            firsts[stratumOf[holders.row(lot, 0)] + 1] = lot + 1;
        }
    }

    /**
     * Gives each group one level as far as the stock lasts, and everybody else what is left. Large groups come first, as
     * they are the hardest to serve.
     *
     * @param zones the persons of each zone, in the order in which they are served. Zones are dealt at the same time
     *     if the context has threads, so then no group may span two.
     * @return for each person, whose value they get
     */
    int[] deal(Buckets groups, int[] groupOf, List<int[]> zones, StepContext context) {
        donors = new int[groupOf.length];
        Arrays.fill(donors, -1);
        for (int lot = 0; lot < left.length; lot++) {
            left[lot] = holders.size(lot);
            leftIn[stratumOf[holders.row(lot, 0)]] += left[lot];
        }
        for (int person = 0; person < groupOf.length; person++) {
            waiting[stratumOf[person]] += groups.size(groupOf[person]) > 1 ? 1 : 0;
        }
        context.inParallel(zones.size(), zone -> {
            serveAll(
                    groups,
                    groupOf,
                    zones.get(zone),
                    context.random().child(zone).generator());
            return zone;
        });
        int[] next = firsts.clone();
        context.inParallel(zones.size(), zone -> {
            for (int person : zones.get(zone)) {
                if (donors[person] < 0) {
                    while (left[next[stratumOf[person]]] == 0) {
                        next[stratumOf[person]]++;
                    }
                    give(person, next[stratumOf[person]]);
                }
            }
            return zone;
        });
        return donors;
    }

    /** Serves the groups of two or more whose first member is among these people. */
    private void serveAll(Buckets groups, int[] groupOf, int[] order, UniformRandomProvider random) {
        int[] sizes = new int[order.length];
        int largest = 1;
        for (int i = 0; i < order.length; i++) {
            int size = groups.size(groupOf[order[i]]);
            sizes[i] = size > 1 && groups.row(groupOf[order[i]], 0) == order[i] ? size : -1;
            largest = Math.max(largest, size);
        }
        Buckets bySize = new Buckets(sizes, largest + 1);
        double[] weights = new double[mostLots];
        for (int size = largest; size > 1; size--) {
            for (int i : bySize.rows(size)) {
                serve(groups.rows(groupOf[order[i]]), weights, random);
            }
        }
    }

    /** Draws the level from the stratum with the least to spare, which is mostly a child's. */
    private void serve(int[] group, double[] weights, UniformRandomProvider random) {
        int tightest = stratumOf[group[0]];
        for (int person : group) {
            int stratum = stratumOf[person];
            if ((long) leftIn[stratum] * waiting[tightest] < (long) leftIn[tightest] * waiting[stratum]) {
                tightest = stratum;
            }
        }
        int first = firsts[tightest];
        double total = 0;
        for (int lot = first; lot < firsts[tightest + 1]; lot++) {
            total += left[lot] == 0 ? 0 : supply(group, levels[lot]);
            weights[lot - first] = total;
        }
        double drawn = random.nextDouble() * total;
        int chosen = first;
        while (weights[chosen - first] <= drawn && chosen + 1 < firsts[tightest + 1]) {
            chosen++;
        }
        for (int person : group) {
            waiting[stratumOf[person]]--;
            int lot = lot(person, levels[chosen]);
            if (lot >= 0 && left[lot] > 0) {
                give(person, lot);
            }
        }
    }

    /** The least that is left of a level for each who waits, over the strata of a group's members. */
    private double supply(int[] group, int level) {
        double least = Integer.MAX_VALUE;
        double factor = 1;
        for (int i = 0; i < group.length; i++) {
            int lot = lot(group[i], level);
            int taken = 0;
            for (int j = 0; j < i; j++) {
                taken += stratumOf[group[j]] == stratumOf[group[i]] ? 1 : 0;
            }
            if (lot < 0 || left[lot] <= taken) {
                factor *= LACKING;
            } else {
                least = Math.min(least, (double) left[lot] / waiting[stratumOf[group[i]]]);
            }
        }
        return least * factor;
    }

    /** Negative if the person's stratum never had the level. */
    private int lot(int person, int level) {
        return Arrays.binarySearch(levels, firsts[stratumOf[person]], firsts[stratumOf[person] + 1], level);
    }

    private void give(int person, int lot) {
        donors[person] = holders.row(lot, --left[lot]);
        leftIn[stratumOf[person]]--;
    }
}
