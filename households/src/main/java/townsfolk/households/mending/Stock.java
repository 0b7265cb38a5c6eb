package townsfolk.households.mending;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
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

    private final double[] weights;
    private int[] donors = new int[0];

    /** It takes over the strata. */
    Stock(Partition strata, Levels column, Origin origin) {
        stratumOf = strata.classes().clone();
        firsts = new int[strata.count() + 1];
        leftIn = new int[strata.count()];
        waiting = new int[strata.count()];
        weights = new double[column.attribute().size() + 1];
        strata.refine(weights.length, person -> column.code(person) + 1, origin);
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
     * @param order all persons, shuffled
     * @return for each person, whose value they get
     */
    int[] deal(Buckets groups, int[] groupOf, int[] order, UniformRandomProvider random) {
        donors = new int[order.length];
        Arrays.fill(donors, -1);
        for (int lot = 0; lot < left.length; lot++) {
            left[lot] = holders.size(lot);
            leftIn[stratumOf[holders.row(lot, 0)]] += left[lot];
        }
        int[] sizes = new int[order.length];
        int largest = 1;
        for (int person = 0; person < order.length; person++) {
            int size = groups.size(groupOf[person]);
            waiting[stratumOf[person]] += size > 1 ? 1 : 0;
            sizes[person] = size > 1 && groups.row(groupOf[person], 0) == person ? size : -1;
            largest = Math.max(largest, size);
        }
        Buckets bySize = new Buckets(order.length, largest + 1, i -> sizes[order[i]]);
        for (int size = largest; size > 1; size--) {
            for (int i = 0; i < bySize.size(size); i++) {
                serve(groups.rows(groupOf[order[bySize.row(size, i)]]), random);
            }
        }
        int[] next = firsts.clone();
        for (int person : order) {
            if (donors[person] < 0) {
                while (left[next[stratumOf[person]]] == 0) {
                    next[stratumOf[person]]++;
                }
                give(person, next[stratumOf[person]]);
            }
        }
        return donors;
    }

    /** Draws the level from the stratum with the least to spare, which is mostly a child's. */
    private void serve(int[] group, UniformRandomProvider random) {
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
