package townsfolk.households.matching;

import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Role;

/** Proposes a swap for a household that the tables of who lives with whom have too many of. */
final class Visits {
    /** So rarely is a swap tried for any other household. */
    private static final int ONE_IN = 8;

    private final Trials trials;
    private final HomeSlots homes;
    private final Peers peers;
    private final Tally tally;
    private final boolean acrossSeats;
    private final UniformRandomProvider random;

    Visits(Trials trials, boolean acrossSeats, UniformRandomProvider random) {
        this.acrossSeats = acrossSeats;
        this.trials = trials;
        this.random = random;
        homes = trials.homes;
        peers = trials.peers;
        tally = trials.tally;
    }

    void visit(int[] some) {
        for (int home : some) {
            visit(home);
        }
    }

    /** Tries one swap for a household, if the tables would be better off without it. */
    private void visit(int home) {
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
                    across
                            ? peers.inAnotherPool(slot, !tally.hasHeads(), random)
                            : peers.near(slot, 4 << random.nextInt(3), random),
                    random.nextBoolean(),
                    0);
        }
    }
}
