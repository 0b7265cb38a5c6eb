package townsfolk.households.matching;

import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Role;

/** Proposes a swap for a household that the tables of who lives with whom have too many of. */
final class Visits {
    /** So rarely is a swap tried for any other household. */
    private static final int ONE_IN = 8;

    private static final int CANDIDATES = 8;
    private static final int MATCHES = 4;

    private final Trials trials;
    private final HomeSlots homes;
    private final Peers peers;
    private final Tally tally;
    private final UniformRandomProvider random;

    Visits(Trials trials, UniformRandomProvider random) {
        this.trials = trials;
        this.random = random;
        homes = trials.homes;
        peers = trials.peers;
        tally = trials.tally;
    }

    /** Tries one swap for a household, if the tables would be better off without it. */
    void visit(int home, boolean acrossSeats) {
        int first = homes.firstSlot(home);
        if (homes.kind(home) < 0 || !(homes.seat(first).isParent() || tally.hasHeads())) {
            return;
        }
        tally.book(home, -1);
        boolean misplaced = tally.change() < 0;
        tally.undo();
        int slot = first + random.nextInt(homes.firstSlot(home + 1) - first);
        if (misplaced || random.nextInt(ONE_IN) == 0) {
            boolean across = acrossSeats && homes.seat(slot).role() != Role.CHILD && random.nextBoolean();
            trials.attempt(
                    slot,
                    across ? alike(slot) : peers.near(slot, 4 << random.nextInt(3), random),
                    random.nextBoolean(),
                    0);
        }
    }

    /** The same for a partner alone, which is all that can help once only the couples' ages are off. */
    void visitCouple(int home) {
        int first = homes.firstSlot(home);
        if (homes.seat(first).role() == Role.PARTNER && tally.hasSurplusGap(home)) {
            int slot = first + random.nextInt(2);
            int other = random.nextInt(3) == 0 ? alike(slot) : bestMatch(slot);
            if (gapChange(slot, other) < 0) {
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
        int gap = homes.ageAt(slot) - homes.ageAt(homes.partnerSlot(slot));
        return homes.isFemaleAt(slot)
                ? tally.priceOfGap(-gap, -gap - yearsOlder)
                : tally.priceOfGap(gap, gap + yearsOlder);
    }

    /** Of a few people in the quarter who have another seat, the nearest in age; or else the slot itself. */
    private int alike(int slot) {
        int best = slot;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < CANDIDATES; i++) {
            int other = peers.anyone(slot, random);
            int years = Math.abs(homes.ageAt(other) - homes.ageAt(slot));
            if (years < least
                    && homes.pool(other) != homes.pool(slot)
                    && (tally.hasHeads() || homes.isFemaleAt(other) == homes.isFemaleAt(slot))) {
                best = other;
                least = years;
            }
        }
        return best;
    }
}
