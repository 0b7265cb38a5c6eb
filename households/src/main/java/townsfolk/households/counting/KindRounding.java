package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import townsfolk.core.table.Dimension;
import townsfolk.households.seating.HouseholdKind;
import townsfolk.households.seating.Seat;
import townsfolk.households.seating.WeightedTable;
import townsfolk.ipf.TabuSearch;

/**
 * Makes each zone's counts of kinds whole: rounds them, then improves the weighted error of tables and seats by tabu
 * search. Errors are carried from zone to zone, small zones first. No zone gets more seats than it has people for.
 */
public final class KindRounding {
    private static final double HARD_WEIGHT = 40;
    private static final double SEAT_WEIGHT = 0.7;
    private static final double KIND_WEIGHT = 0.1;
    private static final double EVERYONE_WEIGHT = 15;
    private static final double INSTITUTION_WEIGHT = 2;
    /** Fewer residents than this open no institution; they are owed to the next zone. */
    private static final double SMALLEST_INSTITUTION = 3;
    /** No zone makes up for more than this much of the others' errors. */
    private static final double MOST_CARRIED = 3;

    private static final double NEGLIGIBLE = 1e-4;

    /** The sets of seats that can run short of people, each within the next or apart from it. */
    private static final List<List<Seat>> SCARCE = List.of(
            List.of(Seat.FEMALE_PARTNER, Seat.LONE_MOTHER),
            List.of(Seat.MALE_PARTNER, Seat.LONE_FATHER),
            Seat.ALL.subList(0, Seat.CHILD.ordinal()),
            List.of(Seat.CHILD),
            Seat.ALL.stream()
                    .filter(seat -> seat != Seat.CHILD && seat != Seat.INSTITUTION)
                    .toList(),
            Seat.ALL);

    /** A sum of one zone's counts that should stay near its real value; its error is booked under a key. */
    private record Sum(IntUnaryOperator coefficientOfKind, double weight, double[] errors, int key) {}

    private final RoleUnknowns roles;
    private final KindUnknowns kinds;
    private final double[] real;
    private final List<int[]> available;
    private final List<Sum> ofSeats = new ArrayList<>();
    private final List<double[]> tableErrors;
    private final int[] sizes;
    private double owedToInstitutions;

    public KindRounding(RoleUnknowns roles, KindUnknowns kinds, RealCounts counts) {
        this.roles = roles;
        this.kinds = kinds;
        real = counts.households();
        available = SCARCE.stream().map(roles::available).toList();
        sizes = kinds.all().stream().mapToInt(HouseholdKind::size).toArray();
        for (Seat seat : Seat.ALL) {
            int[] seats =
                    kinds.all().stream().mapToInt(kind -> kind.seats(seat)).toArray();
            ofSeats.add(new Sum(kind -> seats[kind], SEAT_WEIGHT, new double[1], 0));
        }
        IntStream.range(0, kinds.count())
                .forEach(own -> ofSeats.add(new Sum(kind -> kind == own ? 1 : 0, KIND_WEIGHT, new double[1], 0)));
        tableErrors = kinds.tables().stream()
                .map(evidence -> new double[evidence.table().values().length])
                .toList();
    }

    /** The number of households by zone and kind. */
    public int[][] round() {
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
            realSums[i] = total(live, sum.coefficientOfKind, kind -> expected[kind]);
            double target = realSums[i] - carried(sum.errors[sum.key]);
            search.aim(k -> sum.coefficientOfKind.applyAsInt(live[k]), target, sum.weight);
        }
        double outside = roles.residents(zone) - total(live, kind -> sizes[kind], kind -> expected[kind]);
        double wanted = outside + carried(owedToInstitutions);
        boolean opens = wanted >= SMALLEST_INSTITUTION;
        double seated = roles.residents(zone) - (opens ? wanted : 0);
        search.aim(k -> sizes[live[k]], seated, INSTITUTION_WEIGHT);
        int[] found = search.search();
        if (!opens) {
            // The total is tightened only now, or it would bar the moves that meet the hard tables.
            search.aim(k -> sizes[live[k]], seated, outside < 0.5 ? 2 * HARD_WEIGHT : EVERYONE_WEIGHT);
            found = search.search();
        }
        int[] counts = new int[expected.length];
        for (int k = 0; k < live.length; k++) {
            counts[live[k]] = found[k];
        }
        trim(zone, live, counts, expected);
        for (int i = 0; i < sums.size(); i++) {
            Sum sum = sums.get(i);
            sum.errors[sum.key] += total(live, sum.coefficientOfKind, kind -> counts[kind]) - realSums[i];
        }
        owedToInstitutions += outside - roles.residents(zone) + total(live, kind -> sizes[kind], kind -> counts[kind]);
        return counts;
    }

    private List<Sum> sums(int zone) {
        List<Sum> sums = new ArrayList<>(ofSeats);
        for (int t = 0; t < tableErrors.size(); t++) {
            WeightedTable evidence = kinds.tables().get(t);
            int[] cells = IntStream.range(zone * kinds.count(), (zone + 1) * kinds.count())
                    .map(evidence.table().cellsOf(kinds.rows()))
                    .toArray();
            boolean local = evidence.table()
                    .dimension(roles.people().zone())
                    .filter(Dimension::isSingleLevels)
                    .isPresent();
            double weight = evidence.hard() ? (local ? HARD_WEIGHT : 2) : Math.min(evidence.weight(), 2);
            for (int cell :
                    IntStream.of(cells).filter(cell -> cell >= 0).distinct().toArray()) {
                sums.add(new Sum(kind -> cells[kind] == cell ? 1 : 0, weight, tableErrors.get(t), cell));
            }
        }
        return sums;
    }

    /** Takes away households, those least missed by chi-square first, until the zone has people for every seat. */
    private void trim(int zone, int[] live, int[] counts, double[] expected) {
        for (int set = 0; set < SCARCE.size(); set++) {
            List<Seat> seats = SCARCE.get(set);
            IntUnaryOperator use =
                    kind -> seats.stream().mapToInt(kinds.kind(kind)::seats).sum();
            int[] taken = IntStream.of(live).filter(kind -> counts[kind] > 0).toArray();
            double excess = total(taken, use, kind -> counts[kind]) - available.get(set)[zone];
            while (excess > 0) {
                double most = excess;
                int least = IntStream.of(taken)
                        .filter(kind -> counts[kind] > 0 && use.applyAsInt(kind) > 0)
                        .boxed()
                        .min(Comparator.<Integer, Boolean>comparing(kind -> sizes[kind] > most)
                                .thenComparingDouble(
                                        kind -> (1 - 2 * (counts[kind] - expected[kind])) / expected[kind]))
                        .orElseThrow();
                counts[least]--;
                excess -= use.applyAsInt(least);
            }
        }
    }

    private static double total(int[] live, IntUnaryOperator coefficient, IntToDoubleFunction count) {
        double total = 0;
        for (int kind : live) {
            total += coefficient.applyAsInt(kind) * count.applyAsDouble(kind);
        }
        return total;
    }

    private static double carried(double error) {
        return Math.max(-MOST_CARRIED, Math.min(MOST_CARRIED, error));
    }
}
