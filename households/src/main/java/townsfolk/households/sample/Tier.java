package townsfolk.households.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import townsfolk.core.input.Limits;
import townsfolk.ipf.Contributions;

/**
 * One unknown for each block of zones and each run of profiles from that block's area of the sample. A block's
 * unknowns are consecutive.
 */
final class Tier {
    private final Profiles profiles;
    private final Tiling tiling;

    /** The first profile of each run. */
    private final int[] runs;

    private final int[] runOf;

    /** The first run of each area of the sample, and the first unknown of each block. */
    private final int[] firstRun;

    private final int[] starts;

    Tier(Profiles profiles, Tiling tiling, int[] runs) {
        this.profiles = profiles;
        this.tiling = tiling;
        this.runs = runs;
        runOf = new int[profiles.size()];
        firstRun = new int[profiles.areas() + 1];
        for (int run = 0; run < runs.length - 1; run++) {
            Arrays.fill(runOf, runs[run], runs[run + 1], run);
            firstRun[profiles.area(runs[run]) + 1]++;
        }
        Arrays.parallelPrefix(firstRun, Integer::sum);
        starts = new int[tiling.size() + 1];
        for (int block = 0; block < tiling.size(); block++) {
            int area = area(block);
            double end = (double) starts[block] + firstRun[area + 1] - firstRun[area];
            if (end > Limits.CELLS) {
                throw profiles.controls()
                        .get(0)
                        .table()
                        .origin()
                        .error(String.format(
                                Locale.ROOT,
                                "zones times the households that tables tell apart are over the limit of %,d. Name the sample's area, or build region by region with batch.",
                                Limits.CELLS));
            }
            starts[block + 1] = (int) end;
        }
    }

    /** This tier's runs in the blocks of a coarser one: what the two have in common. */
    Tier within(Tier coarser) {
        return new Tier(profiles, coarser.tiling, runs);
    }

    Tiling tiling() {
        return tiling;
    }

    int size() {
        return starts[tiling.size()];
    }

    int start(int block) {
        return starts[block];
    }

    private int area(int block) {
        return profiles.sample().areaOfZone(tiling.zones()[block]);
    }

    int runOf(int profile) {
        return runOf[profile];
    }

    /** What to add to a run for its unknown in an inhabited zone. */
    int offset(int zone) {
        int block = tiling.blockOf()[zone];
        return starts[block] - firstRun[area(block)];
    }

    /** The first profile of each unknown's run. */
    int[] profiles() {
        int[] firsts = new int[size()];
        for (int block = 0; block < tiling.size(); block++) {
            System.arraycopy(runs, firstRun[area(block)], firsts, starts[block], starts[block + 1] - starts[block]);
        }
        return firsts;
    }

    /** Each unknown's place in a tier that is no finer in blocks or in runs. */
    int[] placesIn(Tier coarser) {
        int[] places = profiles();
        for (int block = 0; block < tiling.size(); block++) {
            int offset = coarser.offset(tiling.zones()[block]);
            for (int unknown = starts[block]; unknown < starts[block + 1]; unknown++) {
                places[unknown] = offset + coarser.runOf[places[unknown]];
            }
        }
        return places;
    }

    /** The terms of each cell of a control that tells no two profiles of a run apart, nor two zones of a block. */
    List<List<Contributions.Part>> parts(int index) {
        Control control = profiles.controls().get(index);
        List<List<Contributions.Part>> cells = Stream.<List<Contributions.Part>>generate(ArrayList::new)
                .limit(control.table().values().length)
                .toList();
        Map<Integer, Map<Integer, Contributions.Part>> byArea = new HashMap<>();
        for (int block = 0; block < tiling.size(); block++) {
            int first = starts[block];
            int area = control.areaOf(tiling.zones()[block]);
            if (area >= 0) {
                byArea.computeIfAbsent(area(block), own -> terms(own, index)).forEach((slot, part) -> cells.get(
                                area * control.slots() + slot)
                        .add(new Contributions.Part(first, part.unknowns(), part.coefficients(), part.largest())));
            }
        }
        return cells;
    }

    /** By slot, the runs of one area of the sample that add to it. All its blocks share these arrays. */
    private Map<Integer, Contributions.Part> terms(int area, int control) {
        Map<Integer, Map<Integer, Integer>> counts = new HashMap<>();
        for (int run = firstRun[area]; run < firstRun[area + 1]; run++) {
            for (int slot : profiles.slots(runs[run], control)) {
                counts.computeIfAbsent(slot, key -> new LinkedHashMap<>()).merge(run - firstRun[area], 1, Integer::sum);
            }
        }
        Map<Integer, Contributions.Part> terms = new HashMap<>();
        counts.forEach((slot, ofRun) -> terms.put(
                slot,
                new Contributions.Part(
                        0,
                        ofRun.keySet().stream().mapToInt(run -> run).toArray(),
                        ofRun.values().stream().mapToInt(count -> count).toArray(),
                        Collections.max(ofRun.values()))));
        return terms;
    }
}
