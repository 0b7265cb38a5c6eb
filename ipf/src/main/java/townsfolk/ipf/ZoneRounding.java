package townsfolk.ipf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Buckets;

/**
 * Rounds a fit zone by zone. Every group keeps its size, and every cell of the leading table stays within one of its real
 * value. Each rounding error is carried to the next zone as a cost, small zones first, so that area-wide tables stay right
 * and rare levels survive in small zones.
 */
final class ZoneRounding {
    /** The finest cells matter less than the tables' cells. */
    private static final double CELL_WEIGHT = 0.125;
    /** A published whole number is kept, whatever error is carried. */
    private static final double PUBLISHED_WEIGHT = 100;

    private static final double WHOLE = 1e-3;
    /** A second sweep mends what the last zones left over, which is next to nothing once they are this many. */
    private static final int MANY_ZONES = 250;

    /** The same holds only for sums that have so many zones each to make up for an error. */
    private static final int ZONES_A_SUM = 4;

    /**
     * Sums that are rounded as one within a zone, and the error that they have gathered over all zones.
     *
     * @param keyOfCell the sum that each cell of the fit belongs to, or -1
     * @param local whether the sums are published for each zone
     */
    record Ledger(int[] keyOfCell, double[] errors, boolean local) {}

    private record Sum(int index, int node, int parent, int key) {}

    private final Groups groups;
    private final Cells cells;
    private final double[] expected;
    private final List<Ledger> ledgers = new ArrayList<>();
    private final Ledger profiles;
    private final int[] counts;

    /** The sources come in falling priority. */
    ZoneRounding(Groups groups, Cells cells, double[] expected, List<SourceTable> sources, Origin origin) {
        this.groups = groups;
        this.cells = cells;
        this.expected = expected;
        SourceTable leader = sources.get(0);
        int[] categories =
                IntStream.of(cells.levels()).map(leader.subject()::category).toArray();
        ledgers.add(new Ledger(categories, new double[leader.width()], false));
        sources.forEach(source -> ledgers.add(source.ledger(cells)));
        Partition kinds = new Partition(cells.count());
        kinds.refine(groups.profiles().count(), cell -> groups.profiles().of(cells.groups()[cell]), origin);
        kinds.refine(IntStream.of(cells.levels()).max().orElse(0) + 1, cell -> cells.levels()[cell], origin);
        profiles = new Ledger(
                IntStream.range(0, cells.count()).map(kinds::of).toArray(), new double[kinds.count()], false);
        counts = new int[cells.count()];
    }

    /** The whole count of every cell. */
    int[] round(UniformRandomProvider random) {
        Buckets byZone = groups.byZone();
        // Zones of equal size come in random order, or all attributes of one-person zones would alternate in step.
        int[] zones =
                ArraySampler.shuffle(random, IntStream.range(0, byZone.count()).toArray());
        int[] sizes = IntStream.range(0, zones.length)
                .map(zone -> IntStream.of(byZone.rows(zone)).map(groups::size).sum())
                .toArray();
        List<Integer> order = IntStream.of(zones)
                .boxed()
                .sorted(Comparator.comparingInt(zone -> sizes[zone]))
                .toList();
        boolean once = zones.length > MANY_ZONES
                && ledgers.stream()
                        .allMatch(ledger -> ledger.local || ledger.errors.length <= zones.length / ZONES_A_SUM);
        for (int sweep = 0; sweep < (once ? 1 : 2); sweep++) {
            for (int zone : order) {
                if (sizes[zone] > 0) {
                    int from = cells.starts()[byZone.row(zone, 0)];
                    int to = cells.starts()[byZone.row(zone, byZone.size(zone) - 1) + 1];
                    book(from, to, sweep == 0 ? 0 : -1);
                    roundZone(from, to);
                    book(from, to, 1);
                }
            }
        }
        return counts;
    }

    private void book(int from, int to, int sign) {
        for (int k = 0; k <= ledgers.size(); k++) {
            Ledger ledger = k < ledgers.size() ? ledgers.get(k) : profiles;
            for (int cell = from; cell < to; cell++) {
                if (ledger.keyOfCell[cell] >= 0) {
                    ledger.errors[ledger.keyOfCell[cell]] += sign * (counts[cell] - expected[cell]);
                }
            }
        }
    }

    /** People flow from the root to their group, to a cell, and back through ever coarser sums. */
    private void roundZone(int from, int to) {
        RoundingNetwork network = new RoundingNetwork();
        int root = network.addNode();
        int[] sumOfCell = new int[to - from];
        for (Ledger ledger : ledgers) {
            addSums(network, ledger, from, sumOfCell);
        }
        int[] arcs = new int[to - from];
        int groupNode = root;
        for (int cell = from; cell < to; cell++) {
            int group = cells.groups()[cell];
            if (cell == cells.starts()[group]) {
                groupNode = network.addNode();
                network.addArc(root, groupNode, groups.size(group), groups.size(group), 1);
            }
            double wish = expected[cell] - profiles.errors[profiles.keyOfCell[cell]];
            arcs[cell - from] = network.addArc(groupNode, sumOfCell[cell - from], expected[cell], wish, CELL_WEIGHT);
        }
        int[] flows = network.round();
        for (int cell = from; cell < to; cell++) {
            counts[cell] = flows[arcs[cell - from]];
        }
    }

    /** Splits the sums so far by one more ledger, and points each cell at the node of its new sum. */
    private void addSums(RoundingNetwork network, Ledger ledger, int from, int[] sumOfCell) {
        long keys = ledger.errors.length + 1L;
        Map<Long, Sum> sums = new LinkedHashMap<>();
        double[] flows = new double[sumOfCell.length];
        for (int i = 0; i < sumOfCell.length; i++) {
            int parent = sumOfCell[i];
            int key = ledger.keyOfCell[from + i];
            Sum sum = sums.computeIfAbsent(
                    parent * keys + key + 1, unused -> new Sum(sums.size(), network.addNode(), parent, key));
            flows[sum.index] += expected[from + i];
            sumOfCell[i] = sum.node;
        }
        for (Sum sum : sums.values()) {
            double flow = flows[sum.index];
            if (ledger.local && flow > 0.5 && Math.abs(flow - Math.rint(flow)) < WHOLE) {
                network.addArc(sum.node, sum.parent, flow, flow, PUBLISHED_WEIGHT);
            } else if (sum.key < 0) {
                network.addArc(sum.node, sum.parent, flow, flow, 0);
            } else {
                network.addArc(sum.node, sum.parent, flow, flow - ledger.errors[sum.key], 1);
            }
        }
    }
}
