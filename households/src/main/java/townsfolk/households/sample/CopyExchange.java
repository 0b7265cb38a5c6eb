package townsfolk.households.sample;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.population.Buckets;

/**
 * Mends what rounding leaves, by exchanging a copy for one of another profile in the same zone. Each exchange aims at a
 * cell that is off, so the cost follows the error. The aim is the least sum of errors times importance, and among equals
 * the profile that is furthest below its fitted weight. A large household mends one cell and spoils others, so what
 * descent leaves is annealed.
 */
final class CopyExchange {
    /** How many profiles are tried for a copy: at first, while annealing, and at last. */
    private static final int NARROW = 64;

    private static final int MIDDLE = 512;
    private static final int WIDE = 4096;

    /** How much worse an exchange may typically be as annealing starts, in units of the least important control. */
    private static final double HEAT = 2.5;

    /** Annealing takes so many sweeps, or fewer if they try more profiles than this for each copy and in all. */
    private static final int HOT_SWEEPS = 25;

    private static final long WORK_PER_COPY = 2_000;
    private static final long WORK = 10_000_000;

    /** Descent ends with a sweep that gains less than this part of the error. */
    private static final double GAIN = 0.03;

    /** How many copies a sweep tries in vain for one cell, each the most dispensable of a few. */
    private static final int TRIES = 2;

    private static final int FEW = 16;

    /** Departing from the fit, beside one unit of error in the least important control. */
    private static final double DEPARTURE = 1e-4;

    /** Costs this close are equal, so that an error may move to a cell where the next exchange can mend it. */
    private static final double SLACK = 0.01;

    private static final int ANY = -1;

    private record Pool(int area, int control, int slot) {}

    private final Copies copies;
    private final Profiles profiles;
    private final List<Control> controls;
    private final UniformRandomProvider random;
    private final CopyErrors errors;
    private final Tier zoneTier;

    /** The fitted weight and the copies, by profile and by unknown of the zones' tier. */
    private final double[] fitted;

    private final int[] used;
    private final double[] fittedInZone;
    private final int[] usedInZone;
    private final int[] caps;
    private final Map<Pool, int[]> pools = new HashMap<>();
    private final List<Buckets> byArea;
    private long work;
    private double heat;

    /** {@code caps} has the most copies of each profile. */
    CopyExchange(Weighting weights, Copies copies, int[] caps, UniformRandomProvider random) {
        this.copies = copies;
        this.caps = caps;
        this.random = random;
        profiles = weights.profiles();
        controls = weights.controls();
        zoneTier = weights.tiers().get(0);
        errors = new CopyErrors(weights);
        int top = weights.tiers().size() - 1;
        int[] firsts = weights.tiers().get(top).profiles();
        fitted = new double[profiles.size()];
        IntStream.range(0, firsts.length).forEach(unknown -> fitted[firsts[unknown]] += weights.counts(top)[unknown]);
        used = new int[profiles.size()];
        fittedInZone = weights.counts(0);
        usedInZone = new int[fittedInZone.length];
        int[] zones = copies.zones();
        IntStream.range(0, zones.length).forEach(copy -> count(copy, 1));
        byArea = controls.stream()
                .map(control -> new Buckets(zones.length, control.areas(), copy -> control.areaOf(zones[copy])))
                .toList();
    }

    /** Changes the copies in place. */
    void run() {
        int size = copies.zones().length;
        for (int copy : ArraySampler.shuffle(random, IntStream.range(0, size).toArray())) {
            int profile = copies.profiles()[copy];
            for (int window : new int[] {NARROW, Integer.MAX_VALUE}) {
                if (profile != Copies.VACANT && profile == copies.profiles()[copy] && used[profile] > caps[profile]) {
                    exchange(copy, pool(copy, ANY, ANY), window, true);
                }
            }
        }
        sweep(NARROW);
        sweep(NARROW);
        sweep(MIDDLE);
        work = 0;
        double progress = 0;
        for (int sweeps = 1; progress < 1; sweeps++) {
            heat = HEAT * (1 - progress) * (1 - progress);
            sweep(MIDDLE);
            progress = Math.max((double) sweeps / HOT_SWEEPS, (double) work / (WORK + WORK_PER_COPY * size));
        }
        heat = 0;
        for (int window : new int[] {MIDDLE, WIDE}) {
            double before;
            do {
                before = errors.total();
                sweep(window);
            } while (errors.total() < (1 - GAIN) * before);
        }
    }

    /** The coarsest controls come first, as the finer ones have more ways to be mended without harm. */
    private void sweep(int window) {
        for (int control = controls.size() - 1; control >= errors.firstControl(); control--) {
            for (int cell = 0; cell < controls.get(control).table().values().length; cell++) {
                mend(control, cell, window);
            }
        }
    }

    /** Works on one cell until it is met or resists. */
    private void mend(int control, int cell, int window) {
        Buckets within = byArea.get(control);
        int area = cell / controls.get(control).slots();
        int slot = cell % controls.get(control).slots();
        double error = errors.in(control, cell);
        for (int failures = 0; failures < TRIES && within.size(area) > 0 && Math.abs(error) > 0.5; ) {
            int copy = dispensable(within, area, error > 0 ? control : ANY, slot);
            exchange(copy, pool(copy, error > 0 ? ANY : control, slot), window, false);
            failures += Math.abs(errors.in(control, cell)) < Math.abs(error) ? 0 : 1;
            error = errors.in(control, cell);
        }
    }

    /** Of a few of an area's copies that add to a slot, the one that would be missed least. */
    private int dispensable(Buckets within, int area, int control, int slot) {
        int size = within.size(area);
        int start = random.nextInt(size);
        int best = within.row(area, start);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0, left = 1 + random.nextInt(FEW); i < size && left > 0; i++) {
            int copy = within.row(area, (start + i) % size);
            int profile = copies.profiles()[copy];
            if (control == ANY || (profile != Copies.VACANT && adds(profile, control, slot))) {
                errors.enter(copies.zones()[copy]);
                double cost = profile == Copies.VACANT ? 0 : errors.cost(profile, -1);
                best = cost < least ? copy : best;
                least = Math.min(least, cost);
                left--;
            }
        }
        return best;
    }

    private boolean adds(int profile, int control, int slot) {
        return control == ANY || Arrays.binarySearch(profiles.slots(profile, control), slot) >= 0;
    }

    /** In random order, the profiles of a copy's area that add to a slot. */
    private int[] pool(int copy, int control, int slot) {
        int area = profiles.sample().areaOfZone(copies.zones()[copy]);
        return pools.computeIfAbsent(
                new Pool(area, control, control == ANY ? ANY : slot),
                key -> ArraySampler.shuffle(
                        random,
                        IntStream.of(profiles.ofArea(area))
                                .filter(profile -> adds(profile, control, slot))
                                .toArray()));
    }

    /** Puts the best of a window of the choices in a copy's place, if it is no worse or the copy must go. */
    private void exchange(int copy, int[] choices, int window, boolean forced) {
        int old = copies.profiles()[copy];
        int offset = zoneTier.offset(copies.zones()[copy]);
        count(copy, -1);
        errors.quote();
        int best = old;
        double least = forced
                ? Double.POSITIVE_INFINITY
                : old == Copies.VACANT
                        ? 0
                        : errors.quoted(old) + SLACK + heat * -StrictMath.log1p(-random.nextDouble());
        if (errors.firstControl() == 0 && !forced && least > SLACK) {
            best = Copies.VACANT;
            least = 0;
        }
        int at = choices.length == 0 ? 0 : random.nextInt(choices.length);
        work += window < choices.length ? window : choices.length;
        for (int i = Math.min(window, choices.length); i > 0; i--, at = at + 1 == choices.length ? 0 : at + 1) {
            int profile = choices[at];
            double cost = errors.quoted(profile);
            if (cost < least + SLACK && profile != old && used[profile] < caps[profile]) {
                int unknown = offset + zoneTier.runOf(profile);
                cost += DEPARTURE
                        * (departure(used[profile], fitted[profile])
                                + departure(usedInZone[unknown], fittedInZone[unknown]));
                if (cost < least) {
                    best = profile;
                    least = cost;
                }
            }
        }
        copies.profiles()[copy] = best;
        count(copy, 1);
    }

    /** Half of what one more copy adds to chi-square against the fit. It is above -1. */
    private static double departure(int copies, double weight) {
        return (copies + 0.5 - weight) / (weight + 0.5);
    }

    private void count(int copy, int change) {
        int profile = copies.profiles()[copy];
        errors.enter(copies.zones()[copy]);
        if (profile != Copies.VACANT) {
            used[profile] += change;
            usedInZone[zoneTier.offset(copies.zones()[copy]) + zoneTier.runOf(profile)] += change;
            errors.count(profile, change);
        }
    }
}
