package townsfolk.households.matching;

import java.util.Arrays;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;

/**
 * Leans a draft's draws towards the age gaps that it is short of so far. Draws by the wanted shares alone miss them, as
 * siblings spread around their mean and some ages run out; leaning costs far less than the swaps that would mend that.
 */
final class Steering {
    /** A shortfall of a gap's share of so many pairs makes that gap e times as likely. */
    private static final double HORIZON = 80;
    /** Keeps a single pair from deciding the chance of a rare gap. */
    private static final double DAMPING = 2;

    private static final double LEAST = -5;
    private static final double MOST = 3;
    private static final int PAIRS_A_TURN = 64;

    private final double[] shares;
    /** The code of a gap of no years. */
    private final int zero;

    private final boolean active;
    private final int[] counts = new int[Gaps.OLDEST + 1];
    /** By years from none on. */
    private final double[] factors = new double[Gaps.OLDEST + 1];

    private int pairs;

    Steering(Gaps gaps, Attribute gap) {
        shares = gaps.of(gap);
        zero = Derived.code(gap, 0);
        // Assumptions alone are not held to so closely, as the people's own ages know better.
        active = gaps.isGiven(gap) || gaps.isGiven(Derived.MOTHER_GAP);
        Arrays.fill(factors, 1);
    }

    /** Counts a pair whose first is so many years older than the second. */
    void count(int years) {
        if (active && years >= 0) {
            counts[years]++;
            if (++pairs % PAIRS_A_TURN == 0) {
                turn();
            }
        }
    }

    private void turn() {
        for (int years = 0; years < factors.length; years++) {
            double share = shares[zero + years];
            double lean = (share * pairs - counts[years]) / (share * HORIZON + DAMPING);
            // The eighth power of this is near enough to the exponential, and the same on every machine.
            double factor = 1 + (lean < LEAST ? LEAST : lean > MOST ? MOST : lean) / 8;
            factor *= factor;
            factor *= factor;
            factors[years] = factor * factor;
        }
    }

    /** Leans how well each age suits somebody who is to be the older of a pair. */
    void above(int age, double[] suits) {
        for (int older = age; active && older < suits.length; older++) {
            suits[older] *= factors[older - age];
        }
    }

    /** The same for the younger, who may be of that very age if {@code orEqual}. */
    void below(int age, boolean orEqual, double[] suits) {
        for (int younger = orEqual ? age : age - 1; active && younger >= 0; younger--) {
            suits[younger] *= factors[age - younger];
        }
    }
}
