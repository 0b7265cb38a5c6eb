package townsfolk.households.matching;

import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Role;

/**
 * Proposes swaps for families whose age gaps are too common. A family gets attempts by how much too common they are, so
 * the work follows the error, and most cost only a look.
 */
final class GapVisits {
    /** The attempts in the first sweep for gaps that are twice as common as they should be. Each sweep adds as many. */
    private static final int TRIES_FOR_CHILDREN = 20;

    private static final int TRIES_FOR_COUPLES = 6;
    /** The partners that one attempt chooses from, drawn from ever wider spans of age. */
    private static final int MATCHES = 4;
    /** The most years between two people of one band of age, as tables mostly have them. */
    private static final int YEARS = 4;

    /**
     * Whose gaps are off.
     *
     * @param acrossRoles whether partners may change places with people whom a table of roles tells apart from them
     * @param sweep counts from 1
     */
    record Task(boolean couples, boolean children, boolean acrossRoles, int sweep) {}

    private final Trials trials;
    private final HomeSlots homes;
    private final Peers peers;
    private final Tally tally;
    private final Task task;
    private final UniformRandomProvider random;

    GapVisits(Trials trials, Task task, UniformRandomProvider random) {
        this.trials = trials;
        this.task = task;
        this.random = random;
        homes = trials.homes;
        peers = trials.peers;
        tally = trials.tally;
    }

    void visit(int[] some) {
        for (int home : some) {
            int first = homes.firstSlot(home);
            int size = homes.firstSlot(home + 1) - first;
            Role role = homes.seat(first).role();
            if (task.children && (role == Role.LONE_PARENT || (role == Role.PARTNER && size > 2))) {
                visitChildren(home, first, size);
            }
            if (task.couples && role == Role.PARTNER && homes.isFemaleAt(first) != homes.isFemaleAt(first + 1)) {
                visitCouple(first, size);
            }
        }
    }

    private void visitChildren(int home, int first, int size) {
        for (int tries = tries(tally.surplusOfChildren(home), TRIES_FOR_CHILDREN); tries > 0; tries--) {
            int slot = first + random.nextInt(size);
            if (trials.attempt(slot, peers.near(slot, 2 << random.nextInt(3), random), random.nextBoolean(), 0) < 0) {
                return;
            }
        }
    }

    private void visitCouple(int first, int size) {
        int woman = homes.isFemaleAt(first) ? first : first + 1;
        int man = 2 * first + 1 - woman;
        double surplus = tally.surplusOfGap(homes.ageAt(man) - homes.ageAt(woman));
        if (surplus > 0) {
            // A mother's age is held by her children's.
            nudge(size > 2 || random.nextBoolean() ? man : woman);
        }
        for (int tries = tries(surplus, TRIES_FOR_COUPLES); tries > 0; tries--) {
            int slot = first + random.nextInt(2);
            int other = task.acrossRoles && random.nextInt(3) == 0
                    ? peers.inAnotherPool(slot, true, random)
                    : bestMatch(slot);
            if (gapChange(slot, other) < 0 && trials.attempt(slot, other, false, 0) < 0) {
                return;
            }
        }
    }

    private int tries(double surplus, int most) {
        return surplus <= 0 ? 0 : (int) (Math.min(1, surplus) * most * task.sweep + random.nextDouble());
    }

    /**
     * Swaps a partner for somebody a little older or younger who leads no family, and whom no table tells apart from them.
     * Swaps between couples cannot move the mean gap, and these do.
     */
    private void nudge(int slot) {
        int years = 1 + random.nextInt(YEARS);
        int shift = gapChangeAt(slot, years) < gapChangeAt(slot, -years) ? years : -years;
        if (gapChangeAt(slot, shift) < 0) {
            int other = peers.unattached(slot, homes.ageAt(slot) + shift, random);
            if (tally.areOfOneClass(slot, other)) {
                trials.attempt(slot, other, false, 0);
            }
        }
    }

    /** Of a few partners in the same seat and near in age, the one whose swap does most for the couples' gaps. */
    private int bestMatch(int slot) {
        int best = slot;
        double least = 0;
        for (int i = 0; i < MATCHES; i++) {
            int other = peers.near(slot, 8 << (i % 3), random);
            double change = gapChange(slot, other);
            best = change < least ? other : best;
            least = Math.min(least, change);
        }
        return best;
    }

    /** About what swapping two people of one sex would do for the couples' gaps, at a tenth of the cost of trying. */
    private double gapChange(int slot, int other) {
        int years = homes.ageAt(other) - homes.ageAt(slot);
        return homes.isFemaleAt(slot) == homes.isFemaleAt(other)
                ? gapChangeAt(slot, years) + gapChangeAt(other, -years)
                : -1;
    }

    private double gapChangeAt(int slot, int yearsOlder) {
        if (homes.seat(slot).role() != Role.PARTNER
                || homes.isFemaleAt(slot) == homes.isFemaleAt(homes.partnerSlot(slot))) {
            return 0;
        }
        int age = homes.ageAt(slot) + yearsOlder;
        if (age < 0 || age > Gaps.OLDEST) {
            return 0;
        }
        int gap = homes.ageAt(slot) - homes.ageAt(homes.partnerSlot(slot));
        return homes.isFemaleAt(slot)
                ? tally.priceOfGap(-gap, -gap - yearsOlder)
                : tally.priceOfGap(gap, gap + yearsOlder);
    }
}
