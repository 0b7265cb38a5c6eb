package townsfolk.households.sample;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The inhabited zones in blocks, each within one area of the sample.
 *
 * @param blockOf each zone's block, or -1 where nobody lives
 * @param zones the first zone of each block
 */
record Tiling(int[] blockOf, int[] zones) {
    /** A block for each value of the key in each area of the sample. */
    static Tiling of(Sample sample, double[] totals, IntUnaryOperator key) {
        Map<List<Integer>, Integer> blocks = new HashMap<>();
        List<Integer> firsts = new ArrayList<>();
        int[] blockOf = IntStream.range(0, totals.length)
                .map(zone -> totals[zone] == 0
                        ? -1
                        : blocks.computeIfAbsent(List.of(key.applyAsInt(zone), sample.areaOfZone(zone)), unused -> {
                            firsts.add(zone);
                            return firsts.size() - 1;
                        }))
                .toArray();
        return new Tiling(blockOf, firsts.stream().mapToInt(zone -> zone).toArray());
    }

    int size() {
        return zones.length;
    }

    /** Whether each of these blocks lies within one of the other's. */
    boolean nestsIn(Tiling other) {
        return IntStream.range(0, blockOf.length)
                .allMatch(zone -> blockOf[zone] < 0 || other.blockOf[zone] == other.blockOf[zones[blockOf[zone]]]);
    }
}
