package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Role;
import townsfolk.core.table.Table;
import townsfolk.households.seating.Catalogue;
import townsfolk.households.seating.Makeup;
import townsfolk.households.seating.MemberColumns;
import townsfolk.households.seating.WeightedTable;
import townsfolk.ipf.TabuSearch;

/**
 * Makes each zone's counts of kinds whole: rounds them, then improves the weighted error of tables and seats by tabu
 * search. Errors are carried from zone to zone, small zones first. No zone gets more seats than it has people for.
 */
final class KindRounding {
    private static final double HARD_WEIGHT = 400;
    private static final double FIRM_WEIGHT = 40;

    private static final double SEAT_WEIGHT = 0.7;
    private static final double KIND_WEIGHT = 0.1;

    /** What is added, step by step, to the weight of a sum that must hold. */
    private static final List<Double> TIGHTENING = List.of(15.0, 65.0, 3 * HARD_WEIGHT);

    private static final double INSTITUTION_WEIGHT = 2;
    /** Fewer residents than this open no institution; they are owed to the next zone. */
    private static final double SMALLEST_INSTITUTION = 3;
    /** No zone makes up for more than this much of the others' errors. */
    private static final double MOST_CARRIED = 3;

    private static final double NEGLIGIBLE = 1e-4;
    private static final double NEAR = 0.002;

    /** A sum of one zone's counts that should stay near its real value; its error is booked under a key. */
    private record Sum(int[] uses, double weight, double[] errors, int key, double published) {

        /** A fit only approaches a hard table that leaves nobody over, so one that came near stands for it. */
        double aim(double fitted) {
            return Math.abs(fitted - published) <= 1 + NEAR * published ? published : fitted;
        }
    }

    private final RoleUnknowns roles;
    private final KindUnknowns kinds;
    private final double[] real;
    private final double fraction;
    private final List<Shortage> shortages;
    private final List<Sum> ofSeats = new ArrayList<>();
    private final double[] tableWeights;
    /** For each table, the cell of each zone and kind. */
    private final List<int[]> tableCells;

    private final List<double[]> tableErrors;
    private final double[] kindErrors;
    private final int[] sizes;
    /** Whether a hard table says how many live in each zone's institutions. */
    private final boolean countsInstitutions;

    private double owedToInstitutions;

    /** Unless the ages are firm, a zone may lack one or two of some age, whom mending then brings from another. */
    KindRounding(RoleUnknowns roles, KindUnknowns kinds, RealCounts counts, double fraction, boolean firmAges) {
        this.fraction = fraction;
        this.roles = roles;
        this.kinds = kinds;
        real = counts.households();
        shortages = Shortage.all(roles, firmAges);
        Catalogue catalogue = kinds.catalogue();
        sizes = catalogue.kinds().stream().mapToInt(Makeup::size).toArray();
        // A table of each zone's own roles weighs as a table of its households would.
        double seatWeight = roles.tables().stream()
                .filter(evidence -> isLocal(evidence)
                        && evidence.table().dimension(Role.ATTRIBUTE.name()).isPresent())
                .mapToDouble(evidence -> evidence.hard() ? FIRM_WEIGHT : Math.min(evidence.weight(), FIRM_WEIGHT / 4))
                .reduce(SEAT_WEIGHT, Math::max);
        for (int berth = 0; berth < catalogue.berths(); berth++) {
            int[] uses = catalogue.uses(berth);
            ofSeats.add(new Sum(uses, seatWeight, new double[1], 0, Double.NaN));
        }
        kindErrors = new double[kinds.count()];
        countsInstitutions = roles.tables().stream()
                .anyMatch(evidence -> evidence.hard()
                        && isLocal(evidence)
                        && evidence.table().dimensions().stream().anyMatch(MemberColumns::countsInstitutions));
        tableWeights = kinds.tables().stream()
                .mapToDouble(evidence ->
                        evidence.hard() ? (isLocal(evidence) ? HARD_WEIGHT : 2) : Math.min(evidence.weight(), 2))
                .toArray();
        tableCells = kinds.tables().stream()
                .map(evidence -> Table.allCells(evidence.table().dimensions(), kinds.rows()))
                .toList();
        tableErrors = kinds.tables().stream()
                .map(evidence -> new double[evidence.table().values().length])
                .toList();
    }

    /** The number of households by zone and kind. */
    int[][] round() {
        int[][] whole = new int[roles.zoneCount()][];
        IntStream.range(0, whole.length)
                .boxed()
                .sorted(Comparator.comparingInt(roles::residents))
                .forEachOrdered(zone -> whole[zone] = round(zone));
        return whole;
    }

    private int[] round(int zone) {
        double[] expected = Arrays.copyOfRange(real, zone * kinds.count(), (zone + 1) * kinds.count());
        int[] live = IntStream.range(0, expected.length)
                .filter(kind -> expected[kind] > NEGLIGIBLE)
                .toArray();
        TabuSearch search = new TabuSearch(
                IntStream.of(live).map(kind -> (int) Math.round(expected[kind])).toArray());
        List<Sum> sums = sums(zone);
        double[] realSums = new double[sums.size()];
        for (int i = 0; i < sums.size(); i++) {
            Sum sum = sums.get(i);
            realSums[i] = sum.aim(total(live, sum.uses, expected));
            double target = realSums[i] - carried(sum.errors[sum.key]);
            search.aim(k -> sum.uses[live[k]], target, sum.weight);
        }
        for (int k = 0; k < live.length; k++) {
            search.aimOne(k, expected[live[k]] - carried(kindErrors[live[k]]), KIND_WEIGHT);
        }
        double outside = roles.residents(zone) - total(live, sizes, expected);
        double wanted = outside + (countsInstitutions ? 0 : carried(owedToInstitutions));
        boolean opens = countsInstitutions || wanted >= SMALLEST_INSTITUTION;
        double seated = roles.residents(zone) - (opens ? wanted : 0);
        search.aim(k -> sizes[live[k]], seated, INSTITUTION_WEIGHT);
        int[] found = search.search();
        if (!opens || countsInstitutions) {

            boolean exact = countsInstitutions || outside < 0.5;
            found = tighten(search, sizes, live, found, seated, exact ? TIGHTENING.size() : 1);
        }
        found = withinReach(zone, live, search, found);
        double[] counts = new double[expected.length];
        for (int k = 0; k < live.length; k++) {
            counts[live[k]] = found[k];
        }
        trim(zone, live, counts, expected);
        for (int i = 0; i < sums.size(); i++) {
            Sum sum = sums.get(i);
            sum.errors[sum.key] += total(live, sum.uses, counts) - realSums[i];
        }
        for (int kind : live) {
            kindErrors[kind] += counts[kind] - expected[kind];
        }
        owedToInstitutions += outside - roles.residents(zone) + total(live, sizes, counts);
        int[] whole = new int[counts.length];
        Arrays.setAll(whole, kind -> (int) counts[kind]);
        return whole;
    }

    /** Brings a sum to its target by steps. At its full weight at once, it would be met by dropping a hard table's home. */
    private static int[] tighten(TabuSearch search, int[] uses, int[] live, int[] start, double target, int steps) {
        int[] found = start;
        for (double weight : TIGHTENING.subList(0, steps)) {
            search.aim(k -> uses[live[k]], target, weight);
            found = Math.abs(used(uses, live, found) - target) > 0.5 ? search.search() : found;
        }
        return found;
    }

    /** Searches on while the counts need more people of some sort than the zone has, or leave some without a berth. */
    private int[] withinReach(int zone, int[] live, TabuSearch search, int[] start) {
        int[] found = start;
        List<Shortage> open = new ArrayList<>(shortages);
        for (int next = 0; next < open.size(); next++) {
            Shortage set = open.get(next);
            int used = used(set.uses(), live, found);
            int nearest = Math.max(set.least()[zone], Math.min(set.most()[zone], used));
            if (nearest != used) {
                found = tighten(search, set.uses(), live, found, nearest, TIGHTENING.size());
                open.remove(next);
                next = -1;
            }
        }
        return found;
    }

    private static int used(int[] uses, int[] live, int[] counts) {
        int used = 0;
        for (int k = 0; k < live.length; k++) {
            used += uses[live[k]] * counts[k];
        }
        return used;
    }

    private List<Sum> sums(int zone) {
        List<Sum> sums = new ArrayList<>(ofSeats);
        for (int t = 0; t < tableErrors.size(); t++) {
            WeightedTable evidence = kinds.tables().get(t);
            int[] cells = Arrays.copyOfRange(tableCells.get(t), zone * kinds.count(), (zone + 1) * kinds.count());
            double weight = tableWeights[t];
            for (int first = 0; first < cells.length; first++) {
                int cell = cells[first];
                if (cell < 0) {
                    continue;
                }
                int[] uses = new int[cells.length];
                for (int kind = first; kind < cells.length; kind++) {
                    if (cells[kind] == cell) {
                        uses[kind] = 1;
                        cells[kind] = -1;
                    }
                }
                double published = weight == HARD_WEIGHT && !evidence.table().shares()
                        ? evidence.table().values()[cell] * fraction
                        : Double.NaN;
                sums.add(new Sum(uses, weight, tableErrors.get(t), cell, published));
            }
        }
        return sums;
    }

    private boolean isLocal(WeightedTable evidence) {
        return evidence.isBy(roles.people().zone());
    }

    /** Takes away households, those least missed by chi-square first, until the zone has people for every seat. */
    private void trim(int zone, int[] live, double[] counts, double[] expected) {
        for (Shortage set : shortages.subList(0, Shortage.STRICT)) {
            int[] uses = set.uses();
            double excess = total(live, uses, counts) - set.most()[zone];
            while (excess > 0) {
                double most = excess;
                int least = IntStream.of(live)
                        .filter(kind -> counts[kind] > 0 && uses[kind] > 0)
                        .boxed()
                        .min(Comparator.<Integer, Boolean>comparing(kind -> sizes[kind] > most)
                                .thenComparingDouble(
                                        kind -> (1 - 2 * (counts[kind] - expected[kind])) / expected[kind]))
                        .orElseThrow();
                counts[least]--;
                excess -= uses[least];
            }
        }
    }

    private static double total(int[] live, int[] uses, double[] counts) {
        double total = 0;
        for (int kind : live) {
            total += uses[kind] * counts[kind];
        }
        return total;
    }

    private static double carried(double error) {
        return Math.max(-MOST_CARRIED, Math.min(MOST_CARRIED, error));
    }
}
