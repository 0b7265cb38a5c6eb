package townsfolk.households.matching;

import org.apache.commons.rng.UniformRandomProvider;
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

    private static final int MOST_SWEEPS = 60;
    /** A sweep that lowers the cost by less than this share is the last. */
    private static final double LEAST_GAIN = 0.05;
    /** Small populations are swept more often for each test of progress, as their progress is erratic. */
    private static final int LEAST_VISITS = 30_000;

    private static final int TRIES_A_MEMBER = 100;
    private static final int CANDIDATES = 8;
    private static final int ROUNDS_ACROSS_SEATS = 4;

    private final HomeSlots homes;
    private final Pools pools;
    private final Tally tally;
    private final Faults faults;
    private final FamilySlots family;
    private final UniformRandomProvider random;
    /** How much is at fault in each household. */
    private final short[] faulty;

    Swaps(HomeSlots homes, Pools pools, Tally tally, Faults faults, UniformRandomProvider random) {
        this.homes = homes;
        this.pools = pools;
        this.tally = tally;
        this.faults = faults;
        this.random = random;
        family = new FamilySlots(homes);
        faulty = new short[homes.count()];
        for (int home = 0; home < faulty.length; home++) {
            faulty[home] = (short) faults.count(family, home);
        }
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
                for (int home = pass % STRIDE; home < homes.count(); home += STRIDE) {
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
            attempt(slot, across ? alike(slot) : near(slot, 4 << random.nextInt(3)), random.nextBoolean(), 0);
        }
    }

    /** The same for a partner alone, which is all that can help once only the couples' ages are off. */
    private void visitCouple(int home) {
        int first = homes.firstSlot(home);
        if (homes.seat(first).role() == Role.PARTNER && tally.hasSurplusGap(home)) {
            int slot = first + random.nextInt(2);
            attempt(slot, random.nextInt(3) == 0 ? alike(slot) : near(slot, 8 << random.nextInt(3)), false, 0);
        }
    }

    /** Tries to mend every household at fault, and says whether any got better. */
    private boolean mend(boolean acrossSeats) {
        boolean mended = false;
        for (int home = 0; home < faulty.length; home++) {
            int size = homes.firstSlot(home + 1) - homes.firstSlot(home);
            for (int tries = TRIES_A_MEMBER * size; faulty[home] > 0 && tries > 0; tries--) {
                int slot = homes.firstSlot(home) + random.nextInt(size);
                int other = acrossSeats ? leastMissed(slot) : near(slot, 1 << random.nextInt(4));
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
                    attempt(slot, anyone(slot), false, FAULT / 2);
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
            int other = anyone(slot);
            double change = attempt(slot, other, false, Double.NEGATIVE_INFINITY);
            best = change < least ? other : best;
            least = Math.min(least, change);
        }
        return best;
    }

    /** The slot of someone in the same zone and seat, within one in {@code parts} of them by age. */
    private int near(int slot, int parts) {
        int person = homes.person(slot);
        int start = pools.start(homes.zone(person), homes.pool(slot));
        int end = pools.end(homes.zone(person), homes.pool(slot));
        int reach = (end - start) / parts + 3;
        int rank = pools.rank(person);
        return homes.slot(pools.person(random.nextInt(Math.max(start, rank - reach), Math.min(end, rank + reach))));
    }

    /** Of a few people in the zone who have another seat, the nearest in age; or else the slot itself. */
    private int alike(int slot) {
        int best = slot;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < CANDIDATES; i++) {
            int other = anyone(slot);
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

    private int anyone(int slot) {
        int zone = homes.zone(homes.person(slot));
        return random.nextInt(homes.firstSlot(homes.firstHome(zone)), homes.firstSlot(homes.firstHome(zone + 1)));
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
        if (before > 0) {
            // Most trials for a fault mend nothing, and the tables need not hear of them.
            swap(slot, other, both);
            int more = faults.count(family, home) - before;
            more += more > 0 ? 0 : faults.count(family, otherHome);
            swap(slot, other, both);
            if (more > 0 || (more == 0 && worth < -FAULT)) {
                return FAULT * more;
            }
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
        homes.put(homes.person(slot), slot);
        homes.put(homes.person(other), other);
        if (both) {
            commit(partnerSlot(slot), partnerSlot(other), false);
        } else if (homes.pool(slot) != homes.pool(other)) {
            pools.exchange(homes.person(slot), homes.person(other));
        }
    }

    private int partnerSlot(int slot) {
        int first = homes.firstSlot(homes.home(slot));
        return slot == first ? first + 1 : first;
    }
}
