package townsfolk.households.matching;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Buckets;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.step.StepContext;

/**
 * Swaps people between households of one zone, whenever that mends a fault or brings the tables closer. Kinds never change.
 * People change seats only where swaps within seats will not do, and then at the least cost by chi-square.
 */
final class Swaps {

    /** A pass visits one household in this many, so that no zone makes up for all the others. */
    private static final int STRIDE = 8;

    /** A quarter is small if it has no more than one household in this many. */
    private static final int SMALL = 16;

    /** The first sweeps deal the quarters out to lanes of at least so many households, whatever the number of threads. */
    private static final int LANE = 60_000;

    private static final int MOST_LANES = 8;

    private static final int MOST_SWEEPS = 60;
    /** Couples' gaps that are still far off after so many sweeps are held by who is a partner, and would only creep. */
    private static final int SWEEPS_WITHIN_ROLES = 6;
    /** A sweep that lowers the cost by less than this share is the last. */
    private static final double LEAST_GAIN = 0.05;
    /** Small populations are swept more often for each test of progress, as their progress is erratic. */
    private static final int LEAST_VISITS = 30_000;

    private static final int TRIES_A_MEMBER = 100;
    private static final int CANDIDATES = 8;

    private static final int ROUNDS_ACROSS_SEATS = 4;
    /** More households at fault than this in a zone show that it lacks the people, and not luck. */
    private static final int FEW = 4;
    /** The further rounds for those few, counted by household: in one zone, and in all, which bounds the time where many zones are tight. */
    private static final int ROUNDS_A_ZONE = 60;

    private static final int LAST_ROUNDS = 240;

    private final Trials trials;
    private final HomeSlots homes;
    private final Peers peers;
    private final Tally tally;
    private final StepContext context;
    private final UniformRandomProvider random;

    Swaps(Trials trials, StepContext context) {
        this.trials = trials;
        this.context = context;
        homes = trials.homes;
        peers = trials.peers;
        tally = trials.tally;
        random = context.random().child("swaps").generator();
    }

    void improve() {
        int all = homes.count();
        mend(0, all, false);
        sweep(true, Math.max(1, Math.min(MOST_LANES, all / LANE)));
        sweep(false, 1);
        mend(0, all, false);
        boolean mended = true;
        for (int round = 0; round < ROUNDS_ACROSS_SEATS && mended; round++) {
            mended = mend(0, all, true);
            if (round < ROUNDS_ACROSS_SEATS - 1) {
                shake(0, all, false);
                mended |= mend(0, all, false) || round == 0;
            }
        }
        for (int zone = 0, credit = LAST_ROUNDS; zone < homes.seating().households().length; zone++) {
            credit -= insist(zone, Math.min(credit, ROUNDS_A_ZONE));
        }
    }

    /** A zone's last few households that would give way are worth many more rounds. Says how many they took together. */
    private int insist(int zone, int credit) {
        int from = homes.firstHome(zone);
        int to = homes.firstHome(zone + 1);
        int spent = 0;
        for (long left = stuck(from, to); left > 0 && left <= FEW && spent + left <= credit; left = stuck(from, to)) {
            spent += (int) left;
            shake(from, to, true);
            mend(from, to, false);
            mend(from, to, true);
        }
        return spent;
    }

    private long stuck(int from, int to) {
        return IntStream.range(from, to).filter(trials::isGravelyFaulty).count();
    }

    /** The first sweeps move nobody to another role for the sake of age gaps; the later do, where these are far off. */
    private void sweep(boolean first, int lanes) {
        if (tally.meetsJointTables() && tally.meetsCouplesGaps(first) && tally.meetsChildrensGaps(first)) {
            return;
        }
        Buckets turns = turns(lanes);
        int passes = STRIDE * Math.max(1, Math.min(50, LEAST_VISITS / Math.max(1, homes.count())));
        double before = Double.POSITIVE_INFINITY;
        for (int sweep = 1; sweep <= MOST_SWEEPS && tally.cost() < before * (1 - LEAST_GAIN); sweep++) {
            if (first && sweep > SWEEPS_WITHIN_ROLES && !tally.meetsCouplesGaps(false)) {
                return;
            }
            before = tally.cost();
            for (int pass = 0; pass < passes; pass++) {
                GapVisits.Task task = new GapVisits.Task(
                        !tally.meetsCouplesGaps(first), !tally.meetsChildrensGaps(first), !first, sweep);
                boolean gapsOnly = tally.meetsJointTables() && (first || !task.children());
                if (gapsOnly && !task.couples() && !task.children()) {
                    return;
                }
                int turn = pass % STRIDE * lanes;
                RandomStreams streams = new RandomStreams(random.nextLong());
                tally.join(context.inParallel(lanes, lane -> {
                    Trials own = trials.fork(lanes);
                    UniformRandomProvider draws = streams.child(lane).generator();
                    if (gapsOnly) {
                        new GapVisits(own, task, draws).visit(turns.rows(turn + lane));
                    } else {
                        new Visits(own, !first || tally.hasHeads(), draws).visit(turns.rows(turn + lane));
                    }
                    return own.tally;
                }));
            }
        }
    }

    /** The households by pass and lane. A small quarter is visited all at once, while its people are in the processor's cache. */
    private Buckets turns(int lanes) {
        int[] turns = new int[homes.count()];
        for (int quarter = 0; quarter < homes.quarters(); quarter++) {
            int from = homes.firstOfQuarter(quarter);
            int to = homes.firstOfQuarter(quarter + 1);
            for (int home = from; home < to; home++) {
                turns[home] = (to - from <= homes.count() / SMALL ? quarter / lanes : home) % STRIDE * lanes
                        + quarter % lanes;
            }
        }
        return new Buckets(turns, STRIDE * lanes);
    }

    /** Tries to mend every household at fault, and says whether any got better. */
    private boolean mend(int from, int to, boolean acrossSeats) {
        boolean mended = false;
        for (int home = from; home < to; home++) {
            int size = homes.firstSlot(home + 1) - homes.firstSlot(home);
            for (int tries = TRIES_A_MEMBER * size; trials.isFaulty(home) && tries > 0; tries--) {
                int slot = homes.firstSlot(home) + random.nextInt(size);
                int other = acrossSeats ? leastMissed(slot) : peers.near(slot, 1 << random.nextInt(4), random);
                mended |= trials.attempt(slot, other, !acrossSeats && random.nextBoolean(), 0) < -Trials.FAULT / 2;
            }
        }
        return mended;
    }

    /**
     * Where no one swap mends a household, replaces a member by someone who leaves no more at fault.
     *
     * @param anyMember whether not only one at fault, as when both parents are too old for the children
     */
    private void shake(int from, int to, boolean anyMember) {
        for (int home = from; home < to; home++) {
            int first = homes.firstSlot(home);
            boolean waiting = trials.isFaulty(home);
            for (int tries = CANDIDATES * CANDIDATES; waiting && tries > 0; tries--) {
                int slot = first + random.nextInt(homes.firstSlot(home + 1) - first);
                int member = homes.person(slot);
                if (anyMember || trials.isAtFault(slot)) {
                    trials.attempt(slot, peers.anyoneInZone(slot, random), false, Trials.FAULT / 2);
                }
                waiting = homes.person(slot) == member;
            }
        }
    }

    /** Of a few people in any seat who would mend a fault, the one whose move costs least; or else the slot itself. */
    private int leastMissed(int slot) {
        int best = slot;
        double least = -Trials.FAULT / 2;
        for (int i = 0; i < CANDIDATES; i++) {
            int other = peers.anyoneInZone(slot, random);
            double change = trials.attempt(slot, other, false, Double.NEGATIVE_INFINITY);
            best = change < least ? other : best;
            least = Math.min(least, change);
        }
        return best;
    }
}
