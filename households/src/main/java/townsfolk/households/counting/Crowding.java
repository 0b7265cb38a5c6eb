package townsfolk.households.counting;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.ArrayUtils;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.table.Dimension;
import townsfolk.households.seating.Makeup;
import townsfolk.ipf.Margin;

/**
 * Keeps homes from being packed. Some zones have far more adults than their published homes can hold, and a fit would
 * pack the open class of sizes up to the largest, though such people live in a dormitory, a barracks or a prison.
 */
final class Crowding {
    /** Homes are packed if they need this many more members, on average, than their class usually has. */
    private static final double SPARE_BEDS = 1.25;

    /** A smaller crowd may come of rounding in the tables. */
    private static final int LEAST = 20;

    private static final int ADULT = 18;

    /** A size is within reach if so many homes had it, were each next size this much rarer. */
    private static final double FEWEST = 0.25;

    private static final double TAPER = 0.4;

    private Crowding() {}

    /** For each zone, the adults beyond what homes of the usual sizes hold if it is crowded, and otherwise 0. */
    static double[] surplus(RoleUnknowns roles, KindUnknowns kinds, List<Demand> demands) {
        Population people = roles.people();
        Levels ages = people.persons().levels(people.traits().age());
        Levels zones = people.persons().levels(people.zone());
        int[] adults = new int[roles.zoneCount()];
        for (int person = 0; person < ages.size(); person++) {
            adults[zones.code(person)] += ages.number(person) >= ADULT ? 1 : 0;
        }
        double[] crowds = new double[adults.length];
        for (Demand demand : demands) {
            if (demand.evidence().hard() && demand.isCountsBy(people.zone())) {
                Arrays.setAll(
                        crowds,
                        zone -> Math.max(
                                crowds[zone],
                                surplus(kinds, demand.margin(), zone, roles.residents(zone), adults[zone])));
            }
        }
        return crowds;
    }

    /**
     * The seed without the sizes that a class has too few homes to reach. Tables that may give way would otherwise be met
     * by filling those few homes to the largest size.
     */
    static double[] tapered(KindUnknowns kinds, String zone, List<Demand> demands) {
        double[] seed = kinds.seed().clone();
        boolean anyHard = demands.stream().anyMatch(demand -> demand.evidence().hard());
        for (Demand demand : demands) {
            Dimension sizes = demand.table().dimension(Population.SIZE.name()).orElse(null);
            if (sizes != null && !anyHard && demand.isCountsBy(zone)) {
                for (int row = 0; row < seed.length; row++) {
                    int cell = demand.margin().cellOf()[row];
                    int level = kinds.kind(row % kinds.count()).size() - 1;
                    int beyond = level - ArrayUtils.indexOf(sizes.categoryOfLevel(), sizes.category(level));
                    if (cell >= 0
                            && beyond > 0
                            && demand.margin().targets()[cell] * StrictMath.pow(TAPER, beyond) < FEWEST) {
                        seed[row] = 0;
                    }
                }
            }
        }
        return seed;
    }

    private static double surplus(KindUnknowns kinds, Margin table, int zone, int residents, int adults) {
        // For each cell: the seed's households, their members and their members besides children, and the largest size.
        Map<Integer, double[]> cells = new TreeMap<>();
        for (int kind = 0; kind < kinds.count(); kind++) {
            int row = zone * kinds.count() + kind;
            double seed = kinds.seed()[row];
            if (seed > 0 && table.cellOf()[row] < 0) {
                return 0;
            }
            if (seed > 0) {
                Makeup makeup = kinds.kind(kind);
                double[] sums = cells.computeIfAbsent(table.cellOf()[row], cell -> new double[4]);
                sums[0] += seed;
                sums[1] += seed * makeup.size();
                sums[2] += seed * (makeup.size() - makeup.children());
                sums[3] = Math.max(sums[3], makeup.size());
            }
        }
        double beds = 0;
        double people = residents;
        double grown = adults;
        for (Map.Entry<Integer, double[]> cell : cells.entrySet()) {
            double homes = table.targets()[cell.getKey()];
            double[] sums = cell.getValue();
            beds += homes * Math.min(sums[3], sums[1] / sums[0] + SPARE_BEDS);
            people -= homes * sums[1] / sums[0];
            grown -= homes * sums[2] / sums[0];
        }
        return residents > beds && Math.min(people, grown) >= LEAST ? Math.min(people, grown) : 0;
    }
}
