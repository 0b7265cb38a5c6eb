package townsfolk.households.matching;

import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Role;

/**
 * Swaps people between households of one zone, whenever that mends a fault or brings the tables closer. Kinds never change.
 * People change seats only where swaps within seats will not do, and then at the least cost by chi-square.
 */
final class Swaps {
    /** A fault costs more than any table's error. */
    private static final double FAULT = 1e9;
    /** A pass visits one household in this many, so that no zone makes up for all the others. */
    private static final int STRIDE = 8;

    /** A zone is small if it has no more than one household in this many. */
    private static final int SMALL_ZONE = 32;

    private static final int MOST_SWEEPS = 60;
    /** A sweep that lowers the cost by less than this share is the last. */
    private static final double LEAST_GAIN = 0.05;
    /** Small populations are swept more often for each test of progress, as their progress is erratic. */
    private static final int LEAST_VISITS = 30_000;

    private static final int TRIES_A_MEMBER = 100;
    private static final int CANDIDATES = 8;
    private static final int MATCHES = 4;
    private static final int ROUNDS_ACROSS_SEATS = 4;

    private final HomeSlots homes;
    private final Peers peers;
    private final Tally tally;
    private final Faults faults;
    private final FamilySlots family;
    private final UniformRandomProvider random;
    /** How much is at fault in each household. */
    private final short[] faulty;
    /** The households that each pass visits. */
    private final Buckets turns;

    Swaps(HomeSlots homes, Pools pools, Tally tally, Faults faults, UniformRandomProvider random) {
        this.homes = homes;
        peers = new Peers(homes, pools);
        this.tally = tally;
        this.faults = faults;
        this.random = random;
        family = new FamilySlots(homes);
        faulty = new short[homes.count()];
        for (int home = 0; home < faulty.length; home++) {
            faulty[home] = (short) faults.count(family, home);
        }
        turns = new Buckets(faulty.length, STRIDE, this::turn);
    }

    /** A small zone is visited all at once, while its people are in the processor's cache. */
    private int turn(int home) {
        int zone = homes.zoneOfHome(home);
        int size = homes.firstHome(zone + 1) - homes.firstHome(zone);
        return (size <= homes.count() / SMALL_ZONE ? zone : home) % STRIDE;
    }

    void improve() {
        mend(false);
        sweep(tally.hasHeads());
        sweep(true);
        mend(false);
        boolean mended = true;
        for (int round = 0; round < ROUNDS_ACROSS_SEATS && mended; round++) {
            mended = mend(true);
            if (round < ROUNDS_ACROSS_SEATS - 1) {
                shake();
                mended |= mend(false) || round == 0;
            }
        }
    }

    private void sweep(boolean acrossSeats) {
        int passes = STRIDE * Math.max(1, Math.min(50, LEAST_VISITS / Math.max(1, homes.count())));
        double before = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && tally.cost() < before * (1 - LEAST_GAIN); sweep++) {
            before = tally.cost();
            for (int pass = 0; pass < passes; pass++) {
                boolean couplesOnly = tally.meetsTheRest();
                if (couplesOnly && tally.meetsCouplesGaps()) {
                    return;
                }
                for (int home : turns.rows(pass % STRIDE)) {
                    if (couplesOnly) {
                        visitCouple(home);
                    } else {
                        visit(home, acrossSeats);
                    }
                }
            }
        }
    }

    /** Tries one swap for a household, if the tables would be better off without it. */
    private void visit(int home, boolean acrossSeats) {
        int first = homes.firstSlot(home);
        if (homes.kind(home) < 0 || !(homes.seat(first).isParent() || tally.hasHeads())) {
            return;
        }
        tally.book(home, -1);
        boolean misplaced = tally.change() < 0;
        tally.undo();
        int slot = first + random.nextInt(homes.firstSlot(home + 1) - first);
        if (misplaced || random.nextInt(STRIDE) == 0) {
            boolean across = acrossSeats && homes.seat(slot).role() != Role.CHILD && random.nextBoolean();
            attempt(
                    slot,
                    across ? alike(slot) : peers.near(slot, 4 << random.nextInt(3), random),
                    random.nextBoolean(),
                    0);
        }
    }

    /** The same for a partner alone, which is all that can help once only the couples' ages are off. */
    private void visitCouple(int home) {
        int first = homes.firstSlot(home);
        if (homes.seat(first).role() == Role.PARTNER && tally.hasSurplusGap(home)) {
            int slot = first + random.nextInt(2);
            int other = random.nextInt(3) == 0 ? alike(slot) : bestMatch(slot);
            if (gapChange(slot, other) < 0) {
                attempt(slot, other, false, 0);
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
        if (homes.seat(slot).role() != Role.PARTNER || homes.isFemaleAt(slot) == homes.isFemaleAt(partnerSlot(slot))) {
            return 0;
        }
        int gap = homes.ageAt(slot) - homes.ageAt(partnerSlot(slot));
        return homes.isFemaleAt(slot)
                ? tally.priceOfGap(-gap, -gap - yearsOlder)
                : tally.priceOfGap(gap, gap + yearsOlder);
    }

    /** Tries to mend every household at fault, and says whether any got better. */
    private boolean mend(boolean acrossSeats) {
        boolean mended = false;
        for (int home = 0; home < faulty.length; home++) {
            int size = homes.firstSlot(home + 1) - homes.firstSlot(home);
            for (int tries = TRIES_A_MEMBER * size; faulty[home] > 0 && tries > 0; tries--) {
                int slot = homes.firstSlot(home) + random.nextInt(size);
                int other = acrossSeats ? leastMissed(slot) : peers.near(slot, 1 << random.nextInt(4), random);
                mended |= attempt(slot, other, !acrossSeats && random.nextBoolean(), 0) < -FAULT / 2;
            }
        }
        return mended;
    }

    /** Where no one swap mends a household, replaces a member at fault by someone who leaves no more at fault. */
    private void shake() {
        for (int home = 0; home < faulty.length; home++) {
            int first = homes.firstSlot(home);
            boolean waiting = faulty[home] > 0;
            for (int tries = CANDIDATES * CANDIDATES; waiting && tries > 0; tries--) {
                int slot = first + random.nextInt(homes.firstSlot(home + 1) - first);
                family.turnTo(home);
                int member = homes.person(slot);
                if (faults.isAtFault(family, slot)) {
                    attempt(slot, peers.anyone(slot, random), false, FAULT / 2);
                }
                waiting = homes.person(slot) == member;
            }
        }
    }

    /** Of a few people in any seat who would mend a fault, the one whose move costs least; or else the slot itself. */
    private int leastMissed(int slot) {
        int best = slot;
        double least = -FAULT / 2;
        for (int i = 0; i < CANDIDATES; i++) {
            int other = peers.anyone(slot, random);
            double change = attempt(slot, other, false, Double.NEGATIVE_INFINITY);
            best = change < least ? other : best;
            least = Math.min(least, change);
        }
        return best;
    }

    /** Of a few people in the zone who have another seat, the nearest in age; or else the slot itself. */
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

    /**
     * The change in cost from swapping two slots' people, and with {@code couples} their partners too.
     *
     * @param worth the change below which to leave them swapped
     */
    private double attempt(int slot, int other, boolean couples, double worth) {
        int home = homes.home(slot);
        int otherHome = homes.home(other);
        if (home == otherHome || !homes.allowsAt(slot, homes.pool(other)) || !homes.allowsAt(other, homes.pool(slot))) {
            return 0;
        }
        boolean both = couples
                && homes.seat(slot).role() == Role.PARTNER
                && homes.pool(slot) == homes.pool(other)
                && homes.pool(partnerSlot(slot)) == homes.pool(partnerSlot(other));
        int before = faulty[home] + faulty[otherHome];
        // Most trials for a fault mend nothing, and the tables need not hear of them.
        int more = before >= Faults.GRAVE ? moreFaults(slot, other, both) : moreMisfits(slot, other, both);
        if (more > 0 || (more == 0 && worth < -FAULT)) {
            return FAULT * more;
        }
        book(slot, other, -1);
        swap(slot, other, both);
        book(slot, other, 1);
        double change = tally.change();
        if (change < 0 || before > 0) {
            int ours = faults.count(family, home);
            int theirs = faults.count(family, otherHome);
            change += FAULT * (ours + theirs - before);
            if (change < worth) {
                faulty[home] = (short) ours;
                faulty[otherHome] = (short) theirs;
                commit(slot, other, both);
                return change;
            }
        }
        swap(slot, other, both);
        tally.undo();
        return change;
    }

    /** How much more would be at fault after a swap; if that is more, it may be an underestimate. */
    private int moreFaults(int slot, int other, boolean both) {
        swap(slot, other, both);
        int more = faults.count(family, homes.home(slot)) - faulty[homes.home(slot)] - faulty[homes.home(other)];
        more += more > 0 ? 0 : faults.count(family, homes.home(other));
        swap(slot, other, both);
        return more;
    }

    /** The same for members who are not of the ages that their kind asks for, which is all that slight faults are. */
    private int moreMisfits(int slot, int other, boolean both) {
        return misfit(slot, other)
                + misfit(other, slot)
                - misfit(slot, slot)
                - misfit(other, other)
                + (both ? moreMisfits(partnerSlot(slot), partnerSlot(other), false) : 0);
    }

    private int misfit(int slot, int of) {
        return homes.admits(slot, of) ? 0 : 1;
    }

    private void book(int slot, int other, int sign) {
        tally.book(homes.home(slot), sign);
        tally.book(homes.home(other), sign);
        if (homes.pool(slot) != homes.pool(other)) {
            tally.bookRole(slot, sign);
            tally.bookRole(other, sign);
        }
    }

    private void swap(int slot, int other, boolean both) {
        homes.swap(slot, other);
        if (both) {
            homes.swap(partnerSlot(slot), partnerSlot(other));
        }
    }

    private void commit(int slot, int other, boolean both) {
        tally.keep();
        peers.exchange(slot, other);
        if (both) {
            peers.exchange(partnerSlot(slot), partnerSlot(other));
        }
    }

    private int partnerSlot(int slot) {
        int first = homes.firstSlot(homes.home(slot));
        return slot == first ? first + 1 : first;
    }
}
