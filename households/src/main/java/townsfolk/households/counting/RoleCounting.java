package townsfolk.households.counting;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.step.StepContext;
import townsfolk.households.seating.Makeup;
import townsfolk.households.seating.Seat;
import townsfolk.ipf.EntropyFit;

/**
 * Counts households from people's roles, as GenSynthPop does when none are published by zone (Pellegrino et al., 2023,
 * section 3.3): children make families, whose parents come from the partners and lone parents; the partners left make
 * couples, and the others share homes.
 *
 * @param shares the area-wide share of each kind, by the tables of households
 */
record RoleCounting(KindUnknowns kinds, double[] shares) {

    static RealCounts count(RoleUnknowns roles, KindUnknowns kinds, StepContext context) {
        double[] people = roles.seed();
        EntropyFit ofRoles = Demand.fitOf(Demand.of(roles, context.fraction()));
        ofRoles.addExact(roles.classSizes());
        ofRoles.fit(people);
        double[] households = kinds.seed().clone();
        Demand.fitOf(Demand.of(kinds, roles.people().zone(), context.fraction()))
                .fit(households);
        double[][] seats = new double[roles.zoneCount()][Seat.ALL.size()];
        for (int row = 0; row < people.length; row++) {
            seats[roles.zone(row)][
                    roles.catalogue().berth(roles.berth(row)).seat().ordinal()] += people[row];
        }
        for (int zone = 0; zone < seats.length; zone++) {
            int first = zone * kinds.count();
            double[] counts = new RoleCounting(kinds, Arrays.copyOfRange(households, first, first + kinds.count()))
                    .zone(seats[zone]);
            System.arraycopy(counts, 0, households, first, counts.length);
        }
        return new RealCounts(roles.spread(people), households, true);
    }

    /**
     * Equations 2 and 3: a child is in a family of c children with chance P'(c) = P(c) c / sum of P(c') c', and n children
     * make floor(n P'(c) / c) such families. Index 0 is unused. The children that the floor leaves are only children.
     */
    static int[] families(int children, double[] shareBySize) {
        double mean = IntStream.range(1, shareBySize.length)
                .mapToDouble(size -> size * shareBySize[size])
                .sum();
        int[] families = new int[shareBySize.length];
        int left = children;
        for (int size = 2; size < families.length && mean > 0; size++) {
            families[size] = (int) (children * shareBySize[size] / mean + 1e-9);
            left -= size * families[size];
        }
        families[1] = left;
        return families;
    }

    private double[] zone(double[] seats) {
        double[] counts = new double[shares.length];
        int most = kinds.catalogue().kinds().stream()
                .mapToInt(Makeup::children)
                .max()
                .orElse(0);
        double[] bySize = new double[most + 2];
        IntStream.range(0, shares.length)
                .forEach(kind -> bySize[kinds.kind(kind).children()] += shares[kind]);
        int[] families = families((int) Math.round(seats[Seat.CHILD.ordinal()]), bySize);
        for (int size = 1; size < families.length; size++) {
            int children = size;
            spread(counts, kind -> kind.children() == children, families[size], kind -> 1);
        }
        ToDoubleFunction<Seat> used = seat -> IntStream.range(0, counts.length)
                .mapToDouble(kind -> counts[kind] * kinds.kind(kind).seats(seat))
                .sum();
        double partners = seats[Seat.FEMALE_PARTNER.ordinal()]
                + seats[Seat.MALE_PARTNER.ordinal()]
                - used.applyAsDouble(Seat.FEMALE_PARTNER)
                - used.applyAsDouble(Seat.MALE_PARTNER);
        spread(counts, kind -> kind.type() == HouseholdType.COUPLE, partners, kind -> 2);
        double others = seats[Seat.OTHER.ordinal()] + seats[Seat.HOST.ordinal()] - used.applyAsDouble(Seat.OTHER);
        spread(counts, kind -> kind.type() == HouseholdType.OTHER, others, Makeup::size);
        double left = Arrays.stream(seats).sum()
                - seats[Seat.INSTITUTION.ordinal()]
                - Seat.ALL.stream().mapToDouble(used).sum();
        spread(counts, kind -> kind.type() == HouseholdType.SINGLE, left, Makeup::size);
        return counts;
    }

    /** Makes households of the chosen kinds, in their area-wide proportions, until they have used up an amount. */
    private void spread(double[] counts, Predicate<Makeup> chosen, double amount, ToIntFunction<Makeup> use) {
        int[] members = IntStream.range(0, shares.length)
                .filter(kind -> chosen.test(kinds.kind(kind)))
                .toArray();
        double whole = IntStream.of(members)
                .mapToDouble(kind -> shares[kind] * use.applyAsInt(kinds.kind(kind)))
                .sum();
        IntStream.of(members)
                .forEach(kind -> counts[kind] = whole > 0 ? Math.max(0, amount) * shares[kind] / whole : 0);
    }
}
