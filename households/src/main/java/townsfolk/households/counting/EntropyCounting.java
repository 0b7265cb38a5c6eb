package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Buckets;
import townsfolk.core.step.StepContext;
import townsfolk.households.seating.MemberColumns;
import townsfolk.households.seating.Seat;
import townsfolk.ipf.EntropyFit;
import townsfolk.ipf.Margin;

/** Fits roles and kinds together to all tables, linked so that each zone's seats equal its people (Barthelemy and Toint). */
public final class EntropyCounting {
    /** A table of roles that gave way by less than this share has been met. */
    private static final double MET = 0.02;

    private EntropyCounting() {}

    /** Unless a table counts them, at most the given share of people live in institutions. */
    public static RealCounts count(
            RoleUnknowns roles, KindUnknowns kinds, double institutionShare, StepContext context) {
        int offset = roles.rows().size();
        double[] unknowns = Arrays.copyOf(roles.seed(), offset + kinds.rows().size());
        System.arraycopy(kinds.seed(), 0, unknowns, offset, kinds.rows().size());
        List<Demand> demands = new ArrayList<>(Demand.of(roles, context.fraction()));
        Demand.of(kinds, roles.people().zone(), context.fraction())
                .forEach(demand -> demands.add(demand.after(offset)));
        EntropyFit fit = Demand.fitOf(demands);
        if (roles.tables().stream()
                .noneMatch(evidence -> evidence.table().names().contains(MemberColumns.HOUSEHOLD_TYPE))) {
            int[] residents = IntStream.range(0, offset)
                    .map(row -> roles.seat(row) == Seat.INSTITUTION ? 0 : -1)
                    .toArray();
            double most = institutionShare * roles.people().persons().size();
            fit.addCeiling(Margin.of(residents, new double[] {most}));
        }
        link(roles, kinds, fit);
        fit.addExact(roles.classSizes());
        fit.fit(unknowns);
        boolean firmRoles = false;
        for (int d = 0; d < demands.size(); d++) {
            double miss = demands.get(d).record(unknowns, context.findings());
            firmRoles |= d < roles.tables().size() && !demands.get(d).borrowed() && miss < MET;
        }
        return new RealCounts(
                Arrays.copyOf(unknowns, offset), Arrays.copyOfRange(unknowns, offset, unknowns.length), firmRoles);
    }

    private static void link(RoleUnknowns roles, KindUnknowns kinds, EntropyFit fit) {
        int seats = Seat.ALL.size();
        int offset = roles.rows().size();
        Buckets people = new Buckets(
                offset,
                roles.zoneCount() * seats,
                row -> roles.zone(row) * seats + roles.seat(row).ordinal());
        for (Seat seat : Seat.ALL.subList(0, Seat.INSTITUTION.ordinal())) {
            int[] users = IntStream.range(0, kinds.count())
                    .filter(kind -> kinds.kind(kind).seats(seat) > 0)
                    .toArray();
            for (int zone = 0; zone < roles.zoneCount(); zone++) {
                int first = offset + zone * kinds.count();
                int[] supply = people.rows(zone * seats + seat.ordinal());
                IntStream rows = IntStream.concat(
                        IntStream.of(supply), IntStream.of(users).map(kind -> first + kind));
                IntStream taken =
                        IntStream.of(users).map(kind -> kinds.kind(kind).seats(seat));
                IntStream coefficients = IntStream.concat(IntStream.of(supply).map(row -> -1), taken);
                fit.addBalance(new EntropyFit.Balance(rows.toArray(), coefficients.toArray()));
            }
        }
    }
}
