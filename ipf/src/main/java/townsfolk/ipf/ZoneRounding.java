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
    /** A second sweep mends what the last zones left over. So many of the largest for each area do that as well as all. */
    private static final int LAST_ZONES = 24;

    /** That holds only if they have so many cells for each sum that spans zones, as tiny zones do not. */
    private static final int CELLS_A_SUM = 10;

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
    /** The most areas that a table tells apart, short of single zones. */
    private final int areas;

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
        areas = sources.stream().mapToInt(SourceTable::areas).max().orElseThrow();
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
                .filter(zone -> sizes[zone] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(zone -> sizes[zone]))
                .toList();
        for (int zone : order) {
            roundZone(zone);
        }
        for (int zone : last(order)) {
            book(zone, -1);
            roundZone(zone);
        }
        return counts;
    }

    private List<Integer> last(List<Integer> order) {
        long wanted = (long) CELLS_A_SUM
                * ledgers.stream()
                        .mapToInt(ledger -> ledger.local ? 0 : ledger.errors.length)
                        .max()
                        .orElseThrow();
        int from = order.size();
        while (from > 0 && (wanted > 0 || order.size() - from < (long) LAST_ZONES * areas)) {
            int zone = order.get(--from);
            wanted -= endCell(zone) - firstCell(zone);
        }
        return order.subList(from, order.size());
    }

    private int firstCell(int zone) {
        return cells.starts()[groups.byZone().row(zone, 0)];
    }

    private int endCell(int zone) {
        return cells.starts()[groups.byZone().row(zone, groups.byZone().size(zone) - 1) + 1];
    }

    private void book(int zone, int sign) {
        int from = firstCell(zone);
        int to = endCell(zone);
        for (int k = 0; k <= ledgers.size(); k++) {
            Ledger ledger = k < ledgers.size() ? ledgers.get(k) : profiles;
            for (int cell = from; cell < to; cell++) {
                if (ledger.keyOfCell[cell] >= 0) {
                    ledger.errors[ledger.keyOfCell[cell]] += sign * (counts[cell] - expected[cell]);
                }
            }
        }
    }

    private void roundZone(int zone) {
        int from = firstCell(zone);
        int to = endCell(zone);
        SumTree sums = new SumTree(expected, from, to);
        for (Ledger ledger : ledgers) {
            sums.split(ledger.keyOfCell, ledger);
        }
        for (int cell = from; cell < to; cell++) {
            sums.askOfCell(cell, profiles.wish(profiles.keyOfCell[cell], expected[cell]), CELL_WEIGHT);
        }
        sums.round(cells, groups, counts);
        book(zone, 1);
    }
}
