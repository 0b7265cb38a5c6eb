package townsfolk.households;

import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Role;

/**
 * Swaps people between households of one zone, whenever that mends a fault or brings the tables closer. Kinds never change.
 * People change seats only to mend a fault or to meet a table of heads, and then at the least cost by chi-square.
 */
final class Swaps {
    /** A pass visits one household in this many, so that no zone makes up for all the others. */
    private static final int STRIDE = 8;

    private static final int MOST_SWEEPS = 60;
    private static final double CLOSE_ENOUGH = 0.004;
    /** A sweep that lowers the cost by less than this share is the last. */
    private static final double LEAST_GAIN = 0.03;
    /** Small populations are swept more often for each test of progress, as their progress is erratic. */
    private static final int LEAST_TRIES = 50_000;

    /** A fault costs more than any table's error. */
    private static final double FAULT = 1e9;

    private static final int TRIES_IN_SEAT = 150;
    private static final int TRIES_ACROSS_SEATS = 400;
    private static final int CANDIDATES = 6;

    private final Homes homes;
    private final Pools pools;
    private final Tally tally;
    private final UniformRandomProvider random;

    Swaps(Homes homes, Pools pools, Tally tally, UniformRandomProvider random) {
        this.homes = homes;
        this.pools = pools;
        this.tally = tally;
        this.random = random;
    }

    void improve() {
        mendAll(false);
        sweep();
        mendAll(false);
        mendAll(true);
    }

    private void sweep() {
        int passes = STRIDE * Math.max(1, Math.min(50, LEAST_TRIES / Math.max(1, homes.count())));
        double before = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && tally.cost() < before * (1 - LEAST_GAIN); sweep++) {
            before = tally.cost();
            for (int pass = 0; pass < passes; pass++) {
                if (tally.misplaced() < CLOSE_ENOUGH) {
                    return;
                }
                for (int home = pass % STRIDE; home < homes.count(); home += STRIDE) {
                    visit(home);
                }
            }
        }
    }

    private void visit(int home) {
        int first = homes.firstSlot(home);
        if (homes.kind(home) < 0 || !(homes.seat(first).isParent() || tally.hasHeads())) {
            return;
        }
        Kind kind = homes.kinds().kind(homes.kind(home));
        int slot = first + random.nextInt(kind.size() - kind.others());
        boolean across = tally.hasHeads() && homes.seat(slot) != Seat.CHILD && random.nextBoolean();
        attempt(slot, across ? anyone(slot) : near(slot, 2 << (2 * random.nextInt(3))), random.nextBoolean(), true);
    }

    private void mendAll(boolean acrossSeats) {
        for (int home = 0; home < homes.count(); home++) {
            int size = homes.firstSlot(home + 1) - homes.firstSlot(home);
            int tries = (acrossSeats ? TRIES_ACROSS_SEATS : TRIES_IN_SEAT) * size;
            for (int faults = tally.faults(home); faults > 0 && tries > 0; tries--) {
                int slot = homes.firstSlot(home) + random.nextInt(size);
                boolean changed = acrossSeats
                        ? attemptBest(slot)
                        : attempt(slot, near(slot, 1 << random.nextInt(4)), random.nextBoolean(), true) < 0;
                faults = changed ? tally.faults(home) : faults;
            }
        }
    }

    /** Of a few people in any seat who would mend a fault, takes the one whose move costs least. */
    private boolean attemptBest(int slot) {
        int best = -1;
        double least = -FAULT / 2;
        for (int i = 0; i < CANDIDATES; i++) {
            int other = anyone(slot);
            double change = attempt(slot, other, false, false);
            best = change < least ? other : best;
            least = Math.min(least, change);
        }
        return best >= 0 && attempt(slot, best, false, true) < 0;
    }

    /** The slot of someone in the same zone and seat, within one in {@code parts} of them by age. */
    private int near(int slot, int parts) {
        int person = homes.person(slot);
        int start = pools.start(homes.zone(person), homes.seat(slot));
        int end = pools.end(homes.zone(person), homes.seat(slot));
        int reach = (end - start) / parts + 3;
        return homes.slot(pools.person(random.nextInt(
                Math.max(start, pools.rank(person) - reach), Math.min(end, pools.rank(person) + reach))));
    }

    private int anyone(int slot) {
        int zone = homes.zone(homes.person(slot));
        return random.nextInt(homes.firstSlot(homes.firstHome(zone)), homes.firstSlot(homes.firstHome(zone + 1)));
    }

    /**
     * The change in cost from swapping two slots' people, and with {@code couples} their partners too.
     *
     * @param keep whether to leave them swapped if the cost falls
     */
    private double attempt(int slot, int other, boolean couples, boolean keep) {
        int home = homes.home(slot);
        int otherHome = homes.home(other);
        if (home == otherHome
                || !homes.allows(homes.person(slot), homes.seat(other))
                || !homes.allows(homes.person(other), homes.seat(slot))) {
            return 0;
        }
        boolean both = couples
                && homes.seat(slot).role() == Role.PARTNER
                && homes.seat(slot) == homes.seat(other)
                && homes.seat(partnerSlot(slot)) == homes.seat(partnerSlot(other));
        int before = tally.faults(home) + tally.faults(otherHome);
        swap(slot, other, both);
        int worse = tally.faults(home) + tally.faults(otherHome) - before;
        swap(slot, other, both);
        if (worse > 0) {
            return worse * FAULT;
        }
        double change = worse * FAULT + bookSwap(slot, other, both);
        if (!keep || change >= 0) {
            bookSwap(slot, other, both);
        }
        return change;
    }

    private double bookSwap(int slot, int other, boolean both) {
        double change = book(slot, other, -1);
        swap(slot, other, both);
        if (homes.seat(slot) != homes.seat(other)) {
            pools.exchange(homes.person(slot), homes.person(other));
        }
        return change + book(slot, other, 1);
    }

    private double book(int slot, int other, int sign) {
        double change = tally.book(homes.home(slot), sign) + tally.book(homes.home(other), sign);
        return homes.seat(slot) == homes.seat(other)
                ? change
                : change + tally.bookRole(slot, sign) + tally.bookRole(other, sign);
    }

    private void swap(int slot, int other, boolean both) {
        homes.swap(slot, other);
        if (both) {
            homes.swap(partnerSlot(slot), partnerSlot(other));
        }
    }

    private int partnerSlot(int slot) {
        int first = homes.firstSlot(homes.home(slot));
        return slot == first ? first + 1 : first;
    }
}
