package townsfolk.ipf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
    record Ledger(int[] keyOfCell, double[] errors, boolean local) implements SumTree.Wishes {
        @Override
        public double wish(int key, double flow) {
            return key < 0 || isPublished(flow) ? flow : flow - errors[key];
        }

        @Override
        public double weight(int key, double flow) {
            return isPublished(flow) ? PUBLISHED_WEIGHT : key < 0 ? 0 : 1;
        }

        private boolean isPublished(double flow) {
            return local && flow > 0.5 && Math.abs(flow - (int) (flow + 0.5)) < WHOLE;
        }
    }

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
        int[] categories = new int[cells.count()];
        Arrays.setAll(categories, cell -> leader.subject().category(cells.levels()[cell]));
        ledgers.add(new Ledger(categories, new double[leader.width()], false));
        sources.forEach(source -> ledgers.add(source.ledger(cells)));
        Partition kinds = new Partition(cells.count());
        kinds.refine(groups.profiles().count(), cell -> groups.profiles().of(cells.groups()[cell]), origin);
        kinds.refine(leader.subject().attribute().size(), cell -> cells.levels()[cell], origin);
        profiles = new Ledger(kinds.classes(), new double[kinds.count()], false);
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
                    if (sweep > 0) {
                        book(from, to, -1);
                    }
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

    private void roundZone(int from, int to) {
        SumTree sums = new SumTree(expected, from, to);
        for (Ledger ledger : ledgers) {
            sums.split(ledger.keyOfCell, ledger);
        }
        for (int cell = from; cell < to; cell++) {
            sums.askOfCell(cell, profiles.wish(profiles.keyOfCell[cell], expected[cell]), CELL_WEIGHT);
        }
        sums.round(cells, groups, counts);
    }
}
