package townsfolk.households;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Buckets;
import townsfolk.core.step.StepContext;
import townsfolk.ipf.EntropyFit;
import townsfolk.ipf.Margin;

/** Fits roles and kinds together to all tables, linked so that each zone's seats equal its people (Barthelemy and Toint). */
final class EntropyCounting {
    /** A table of roles that gave way by less than this share has been met. */
    private static final double MET = 0.02;

    private EntropyCounting() {}

    static Counts count(Housing housing, Roles roles, Kinds kinds, StepContext context) {
        int offset = roles.rows().size();
        double[] unknowns = Arrays.copyOf(roles.seed(), offset + kinds.rows().size());
        System.arraycopy(kinds.seed(), 0, unknowns, offset, kinds.rows().size());
        List<Demand> demands = Stream.concat(
                        roles.tables().stream().map(table -> Demand.ofRoles(table, roles, context.fraction())),
                        kinds.tables().stream().map(table -> Demand.ofKinds(
                                        table, kinds, roles.people().zone(), context.fraction())
                                .after(offset)))
                .toList();
        EntropyFit fit = new EntropyFit();
        demands.forEach(demand -> demand.addTo(fit));
        if (roles.tables().stream()
                .noneMatch(evidence ->
                        evidence.table().dimension(Evidence.HOUSEHOLD_TYPE).isPresent())) {
            int[] residents = IntStream.range(0, offset)
                    .map(row -> roles.seat(row) == Seat.INSTITUTION ? 0 : -1)
                    .toArray();
            fit.addCeiling(Margin.of(residents, new double[] {
                housing.settings().institutionShare() * roles.people().persons().size()
            }));
        }
        link(roles, kinds, fit);
        fit.addExact(roles.classSizes());
        fit.fit(unknowns);
        double[] misses = demands.stream()
                .mapToDouble(demand -> demand.report(unknowns, context.findings()))
                .toArray();
        boolean firmRoles = IntStream.range(0, roles.tables().size())
                .anyMatch(table -> !demands.get(table).borrowed() && misses[table] < MET);
        return new Counts(
                Arrays.copyOf(unknowns, offset), Arrays.copyOfRange(unknowns, offset, unknowns.length), firmRoles);
    }

    private static void link(Roles roles, Kinds kinds, EntropyFit fit) {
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
                fit.addBalance(new EntropyFit.Balance(
                        IntStream.concat(
                                        IntStream.of(supply),
                                        IntStream.of(users).map(kind -> first + kind))
                                .toArray(),
                        IntStream.concat(
                                        IntStream.of(supply).map(row -> -1),
                                        IntStream.of(users)
                                                .map(kind -> kinds.kind(kind).seats(seat)))
                                .toArray()));
            }
        }
    }
}
