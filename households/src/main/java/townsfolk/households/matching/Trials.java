package townsfolk.households.matching;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import townsfolk.core.population.Role;
import townsfolk.core.step.Futures;

/** Tries swaps of people between households, and keeps the books of those that are made. */
final class Trials {
    /** A fault costs more than any table's error. */
    static final double FAULT = 1e9;

    final HomeSlots homes;
    final Peers peers;
    final Tally tally;
    private final Faults faults;
    private final FamilySlots family;
    /** How much is at fault in each household. */
    private final short[] faulty;

    /** Opens the books on a draft. The tally is counted on one thread, while the others go through the quarters. */
    static Trials of(HomeSlots homes, Supplier<Tally> counting, Faults faults, int threads) {
        Peers peers = new Peers(homes);
        short[] faulty = new short[homes.count()];
        Tally tally = Futures.beside(threads, counting, homes.quarters(), quarter -> {
            peers.sort(quarter);
            FamilySlots family = new FamilySlots(homes);
            for (int home = homes.firstOfQuarter(quarter); home < homes.firstOfQuarter(quarter + 1); home++) {
                faulty[home] = (short) faults.count(family, home);
            }
        });
        return new Trials(homes, peers, tally, faults, faulty);
    }

    private Trials(HomeSlots homes, Peers peers, Tally tally, Faults faults, short[] faulty) {
        this.homes = homes;
        this.peers = peers;
        this.tally = tally;
        this.faults = faults;
        this.faulty = faulty;
        family = new FamilySlots(homes);
    }

    /** The same for one of several lanes, which may run at once as long as they share no quarter. */
    Trials fork(int lanes) {
        return new Trials(homes, peers, tally.fork(lanes), faults, faulty);
    }

    boolean isFaulty(int home) {
        return faulty[home] > 0;
    }

    /** Whether any member of a private home cannot have their slot. */
    boolean isGravelyFaulty(int home) {
        return faulty[home] >= Faults.GRAVE
                && IntStream.range(homes.firstSlot(home), homes.firstSlot(home + 1))
                        .anyMatch(this::isAtFault);
    }

    /** Whether the person in a slot cannot have it. */
    boolean isAtFault(int slot) {
        family.turnTo(homes.home(slot));
        return faults.isAtFault(family, slot);
    }

    /**
     * The change in cost from swapping two slots' people, and with {@code couples} their partners too.
     *
     * @param worth the change below which to leave them swapped
     */
    double attempt(int slot, int other, boolean couples, double worth) {
        int home = homes.home(slot);
        int otherHome = homes.home(other);
        if (home == otherHome || !homes.allowsAt(slot, homes.pool(other)) || !homes.allowsAt(other, homes.pool(slot))) {
            return 0;
        }
        boolean both = couples
                && homes.seat(slot).role() == Role.PARTNER
                && homes.pool(slot) == homes.pool(other)
                && homes.pool(homes.partnerSlot(slot)) == homes.pool(homes.partnerSlot(other));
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
                + (both ? moreMisfits(homes.partnerSlot(slot), homes.partnerSlot(other), false) : 0);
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
            homes.swap(homes.partnerSlot(slot), homes.partnerSlot(other));
        }
    }

    private void commit(int slot, int other, boolean both) {
        tally.keep();
        peers.exchange(slot, other);
        if (both) {
            peers.exchange(homes.partnerSlot(slot), homes.partnerSlot(other));
        }
    }
}
