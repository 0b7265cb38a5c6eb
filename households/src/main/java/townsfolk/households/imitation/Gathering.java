package townsfolk.households.imitation;

import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Levels;

/**
 * Gives all members of a household one value at once, by several swaps. No single swap leads towards a large family that
 * shares a rare value, as the sample has few that are half way there.
 *
 * <p>A small zone seldom has that value in just the ages that the family needs. So it may come from anybody whom the
 * tables by zone do not tell apart, if two people elsewhere make the opposite swap for the sake of the other tables.
 */
final class Gathering {
    /** A household is worth the trouble if it would gain so much, wherever the values came from. */
    private static final double WORTH = 3;

    /** Each swap is the cheapest of so many. */
    private static final int OFFERS = 3;

    /** How many rows are looked at for one offer. */
    private static final int SEEKING = 100;

    /**
     * The people whom tables do not tell apart.
     *
     * @param all by any table
     * @param zonal by those that have zones
     * @param other by the rest
     */
    record Alike(Fellows all, Fellows zonal, Fellows other) {}

    private final Kinfolk kin;
    private final UniformRandomProvider random;
    private final Levels column;
    private final int[] values;
    private final Counter habits;
    private final Trade trade;
    private final Alike alike;
    private final int[] before;

    /** The swaps made for the household in hand, in pairs, and their cost. */
    private final int[] swaps;

    private int made;
    private double cost;

    Gathering(Bench bench, Levels column, int[] values, Counter habits, Trade trade, Alike alike) {
        kin = bench.kin();
        random = bench.random();
        this.column = column;
        this.values = values;
        this.habits = habits;
        this.trade = trade;
        this.alike = alike;
        before = new int[kin.largest];
        swaps = new int[4 * kin.largest];
    }

    /** Offers each household the value of one of its members. */
    void sweep() {
        for (int home = 0; home < kin.shapes.length; home++) {
            int size = kin.starts[home + 1] - kin.starts[home];
            int value = values[kin.starts[home] + Trade.below(size, random)];
            if (size > 1 && isWorth(home, value)) {
                made = 0;
                cost = 0;
                boolean whole = true;
                for (int row = kin.starts[home]; whole && row < kin.starts[home + 1]; row++) {
                    whole = values[row] == value || give(row, value);
                }
                for (int i = whole && cost < 0 ? 0 : made; i > 0; i -= 2) {
                    trade.attempt(swaps[i - 2], swaps[i - 1], Double.POSITIVE_INFINITY);
                }
            }
        }
    }

    private boolean isWorth(int home, int value) {
        int first = kin.starts[home];
        int size = kin.starts[home + 1] - first;
        boolean mixed = false;
        boolean known = true;
        for (int i = 0; i < size; i++) {
            before[i] = values[first + i];
            mixed |= before[i] != value;
            known &= before[i] >= 0;
            values[first + i] = value;
        }
        boolean worth = mixed && known;
        if (worth) {
            worth = habits.recount(home, home) < -WORTH;
            habits.undo();
        }
        System.arraycopy(before, 0, values, first, size);
        return worth;
    }

    /** Tries to get a member the value. If that fails, the swaps made so far must be taken back. */
    private boolean give(int row, int value) {
        int home = kin.homes[row];
        IntPredicate has = other -> values[other] == value && kin.homes[other] != home;
        int donor = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int offer = 0; offer < OFFERS; offer++) {
            int other = offer == 0 ? alike.all.seek(row, has, SEEKING, random) : -1;
            other = other < 0 ? alike.zonal.seek(row, has, SEEKING, random) : other;
            double change = other < 0 || other == donor ? least : trade.quote(row, other);
            donor = change < least ? other : donor;
            least = Math.min(least, change);
        }
        return donor >= 0 && swap(row, donor) && (alike.other.joins(row, donor) || makeUp(row, donor));
    }

    /** Finds two who are like these outside the tables by zone, and has them swap the other way. */
    private boolean makeUp(int row, int donor) {
        int home = kin.homes[row];
        IntPredicate gives = other -> column.code(other) == column.code(row) && kin.homes[other] != home;
        IntPredicate takes = other ->
                column.code(other) == column.code(donor) && alike.other.joins(other, donor) && kin.homes[other] != home;
        int giver = -1;
        int taker = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int offer = 0; offer < OFFERS; offer++) {
            int one = alike.other.seek(row, gives, SEEKING, random);
            int other = one < 0 ? -1 : alike.zonal.seek(one, takes, SEEKING, random);
            double change = other < 0 ? least : trade.quote(one, other);
            if (change < least) {
                giver = one;
                taker = other;
                least = change;
            }
        }
        return giver >= 0 && swap(giver, taker);
    }

    private boolean swap(int row, int other) {
        double change = trade.attempt(row, other, Double.POSITIVE_INFINITY);
        if (Double.isNaN(change)) {
            return false;
        }
        cost += change;
        swaps[made++] = row;
        swaps[made++] = other;
        return true;
    }
}
