package townsfolk.households.sample;

import java.util.DoubleSummaryStatistics;
import org.apache.commons.rng.sampling.ArraySampler;
import java.util.Arrays;
import townsfolk.core.population.Buckets;
import java.util.stream.DoubleStream;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Unit;
/**
 * Mends what rounding leaves, by exchanging a copy for one of another profile in the same zone. Each exchange aims at a
 * cell that is off, so the cost follows the error. It never adds to the sum of errors times importance, except to keep
 * the cap. Among equals it takes the profile that is furthest below its fitted weight.
 */
final class CopyExchange {
    /** The first sweep tries this many profiles for a copy, and each later one twice as many, up to the most. */
    private static final int FIRST_WINDOW = 32;

    private static final int MOST_WINDOW = 4096;
    private static final int MOST_SWEEPS = 60;

    /** It ends when so many sweeps with the widest window each gain less than the given part of the error. */
    private static final int PATIENCE = 3;

    private static final double GAIN = 0.005;

    /** How many copies a sweep tries in vain for one cell. */
    private static final int TRIES = 3;

    /** Departing from the fit, beside one unit of error in the least important control. */
    private static final double DEPARTURE = 1e-4;

    /** One person too many or too few in a zone, beside one unit of error in the most important control. */
    private static final double TOTAL = 1e3;

    private final Copies copies;
    private final Profiles profiles;
    private final List<Control> controls;
    private final UniformRandomProvider random;
    private final Tier zoneTier;

    /** By profile: triples of a control, a slot and how many it adds there. */
    private final int[][] terms;

    private final double[] prices;

    /** By control and cell, the copies' count less the target; NaN where it is free. */
    private final double[][] errors;

    /** The fitted weight and the copies, by profile and by unknown of the zones' tier. */
    private final double[] fitted;

    private final int[] used;
    private final double[] fittedInZone;
    private final int[] usedInZone;
    private final int[] caps;

    /** Where the zone in hand has its cells of each control, or -1. */
    private final int[] firstCells;

    private int zoneOffset;
    private final Map<List<Integer>, int[]> candidates = new HashMap<>();

    /** {@code caps} has the most copies of each profile. */
    CopyExchange(Weighting weights, Copies copies, int[] caps, UniformRandomProvider random) {
        this.copies = copies;
        this.caps = caps;
        this.random = random;
        profiles = weights.profiles();
        controls = weights.controls();
        zoneTier = weights.tiers().get(0);
        terms = IntStream.range(0, profiles.size()).mapToObj(this::terms).toArray(int[][]::new);
        DoubleSummaryStatistics importance = controls.stream().mapToDouble(Control::importance).summaryStatistics();
        prices = controls.stream().mapToDouble(control -> control.importance() / importance.getMin()).toArray();
        prices[0] = TOTAL * importance.getMax() / importance.getMin();
        errors = IntStream.range(0, controls.size())
                .mapToObj(control -> DoubleStream.of(weights.amounts(control)).map(amount -> -amount).toArray())
                .toArray(double[][]::new);
        int top = weights.tiers().size() - 1;
        int[] firsts = weights.tiers().get(top).profiles();
        fitted = new double[profiles.size()];
        IntStream.range(0, firsts.length).forEach(unknown -> fitted[firsts[unknown]] += weights.counts(top)[unknown]);
        used = new int[profiles.size()];
        fittedInZone = weights.counts(0);
        usedInZone = new int[fittedInZone.length];
        firstCells = new int[controls.size()];
        for (int copy = 0; copy < copies.zones().length; copy++) {
            enter(copies.zones()[copy]);
            count(copies.profiles()[copy], 1);
        }
    }

    private int[] terms(int profile) {
        IntStream.Builder triples = IntStream.builder();
        for (int control = controls.get(0).unit() == Unit.PERSON ? 0 : 1; control < controls.size(); control++) {
            int[] slots = profiles.slots(profile, control);
            for (int from = 0, to = 0; from < slots.length; from = to) {
                while (to < slots.length && slots[to] == slots[from]) {
                    to++;
                }
                triples.add(control).add(slots[from]).add(to - from);
            }
        }
        return triples.build().toArray();
    }

    /** Changes the copies in place. */
    void run() {
        for (int copy : ArraySampler.shuffle(random, IntStream.range(0, copies.zones().length).toArray())) {
            int profile = copies.profiles()[copy];
            if (profile != Copies.VACANT && used[profile] > caps[profile]) {
                exchange(copy, candidates(copy, -1, -1), Integer.MAX_VALUE, true);
            }
        }
        List<Buckets> byArea = controls.stream()
                .map(control -> new Buckets(copies.zones().length, control.areas(), copy -> control.areaOf(copies.zones()[copy])))
                .toList();
        int window = FIRST_WINDOW;
        double before = Double.POSITIVE_INFINITY;
        for (int sweep = 0, idle = 0; sweep < MOST_SWEEPS && idle < PATIENCE; sweep++) {
            double left = 0;
            for (int control = controls.get(0).unit() == Unit.PERSON ? 0 : 1; control < controls.size(); control++) {
                for (int cell = 0; cell < errors[control].length; cell++) {
                    left += mend(control, cell, byArea.get(control), window);
                }
            }
            idle = window < Math.min(MOST_WINDOW, profiles.size()) || left < (1 - GAIN) * before ? 0 : idle + 1;
            before = left;
            window = Math.min(MOST_WINDOW, 2 * window);
        }
    }

    /** Works on one cell until it is met or resists, and gives the error that is left. */
    private double mend(int control, int cell, Buckets byArea, int window) {
        int slots = controls.get(control).slots();
        int area = cell / slots;
        int slot = cell % slots;
        int size = byArea.size(area);
        for (int failures = 0; failures < TRIES && size > 0 && Math.abs(errors[control][cell]) > 0.5; ) {
            double error = errors[control][cell];
            int start = random.nextInt(size);
            int copy = byArea.row(area, start);
            for (int i = 1; error > 0 && i < size && !adds(copies.profiles()[copy], control, slot); i++) {
                copy = byArea.row(area, (start + i) % size);
            }
            exchange(copy, candidates(copy, error > 0 ? -1 : control, slot), window, false);
            failures += Math.abs(errors[control][cell]) < Math.abs(error) ? 0 : 1;
        }
        return Math.abs(errors[control][cell]) > 0.5 ? Math.abs(errors[control][cell]) : 0;
    }

    private boolean adds(int profile, int control, int slot) {
        return profile != Copies.VACANT && Arrays.binarySearch(profiles.slots(profile, control), slot) >= 0;
    }

    /** In random order, the profiles of a copy's area that add to a slot, or all of them for control -1. */
    private int[] candidates(int copy, int control, int slot) {
        int area = profiles.sample().areaOfZone(copies.zones()[copy]);
        return candidates.computeIfAbsent(
                List.of(area, control, control < 0 ? 0 : slot),
                key -> ArraySampler.shuffle(
                        random,
                        IntStream.of(profiles.ofArea(area)).filter(profile -> control < 0 || adds(profile, control, slot)).toArray()));
    }

    /** Puts the best of a window of the choices in a copy's place, if it is no worse or the copy must go. */
    private void exchange(int copy, int[] choices, int window, boolean forced) {
        int old = copies.profiles()[copy];
        enter(copies.zones()[copy]);
        count(old, -1);
        int best = old;
        // A little above the old cost, so that an error may move to a cell where the next exchange can mend it.
        double least = forced ? Double.POSITIVE_INFINITY : cost(old) + 0.25;
        if (controls.get(0).unit() == Unit.PERSON && old != Copies.VACANT && !forced && least > 0) {
            best = Copies.VACANT;
            least = 0;
        }
        int at = choices.length == 0 ? 0 : random.nextInt(choices.length);
        for (int i = Math.min(window, choices.length); i > 0; i--, at = at + 1 == choices.length ? 0 : at + 1) {
            int profile = choices[at];
            double cost = cost(profile);
            if (cost < least + 0.01 && profile != old && used[profile] < caps[profile]) {
                int unknown = zoneOffset + zoneTier.runOf(profile);
                cost += DEPARTURE * (departure(used[profile], fitted[profile]) + departure(usedInZone[unknown], fittedInZone[unknown]));
                if (cost < least) {
                    best = profile;
                    least = cost;
                }
            }
        }
        copies.profiles()[copy] = best;
        count(best, 1);
    }

    /** What one more copy adds to chi-square against the fit, halved. It is above -1. */
    private static double departure(int copies, double weight) {
        return (copies + 0.5 - weight) / (weight + 0.5);
    }

    private void enter(int zone) {
        zoneOffset = zoneTier.offset(zone);
        for (int control = 0; control < firstCells.length; control++) {
            int area = controls.get(control).areaOf(zone);
            firstCells[control] = area < 0 ? -1 : area * controls.get(control).slots();
        }
    }

    /** What one more copy in the zone in hand adds to the errors. */
    private double cost(int profile) {
        if (profile == Copies.VACANT) {
            return 0;
        }
        int[] triples = terms[profile];
        double cost = 0;
        for (int i = 0; i < triples.length; i += 3) {
            int control = triples[i];
            double error = firstCells[control] < 0 ? Double.NaN : errors[control][firstCells[control] + triples[i + 1]];
            if (!Double.isNaN(error)) {
                cost += prices[control] * (Math.abs(error + triples[i + 2]) - Math.abs(error));
            }
        }
        return cost;
    }

    private void count(int profile, int change) {
        if (profile != Copies.VACANT) {
            used[profile] += change;
            usedInZone[zoneOffset + zoneTier.runOf(profile)] += change;
            int[] triples = terms[profile];
            for (int i = 0; i < triples.length; i += 3) {
                if (firstCells[triples[i]] >= 0) {
                    errors[triples[i]][firstCells[triples[i]] + triples[i + 1]] += change * triples[i + 2];
                }
            }
        }
    }
}
