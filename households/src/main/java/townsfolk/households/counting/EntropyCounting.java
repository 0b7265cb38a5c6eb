package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Buckets;
import townsfolk.core.step.StepContext;
import townsfolk.households.seating.Catalogue;
import townsfolk.households.seating.MemberColumns;
import townsfolk.ipf.EntropyFit;
import townsfolk.ipf.Margin;

/** Fits roles and kinds together to all tables, linked so that each zone's seats equal its people (Barthelemy and Toint). */
final class EntropyCounting {
    /** A table of roles that gave way by less than this share has been met. */
    private static final double MET = 0.02;

    private EntropyCounting() {}

    /**
     * Unless a table counts them, at most the given share of people live in institutions.
     *
     * @param exact what holds of the people whatever else gives way
     */
    static RealCounts count(
            RoleUnknowns roles, KindUnknowns kinds, List<Margin> exact, double institutionShare, StepContext context) {
        int offset = roles.rows().size();
        double[] unknowns = Arrays.copyOf(roles.seed(), offset + kinds.rows().size());

        List<Demand> demands = new ArrayList<>(Demand.of(roles, context.fraction()));
        List<Demand> ofKinds = Demand.of(kinds, roles.people().zone(), context.fraction());
        System.arraycopy(
                Crowding.tapered(kinds, roles.people().zone(), ofKinds),
                0,
                unknowns,
                offset,
                kinds.rows().size());
        ofKinds.forEach(demand -> demands.add(demand.after(offset)));
        EntropyFit fit = Demand.fitOf(demands);
        if (roles.tables().stream()
                .flatMap(evidence -> evidence.table().dimensions().stream())
                .noneMatch(MemberColumns::countsInstitutions)) {
            double[] crowds =
                    institutionShare > 0 ? Crowding.surplus(roles, kinds, ofKinds) : new double[roles.zoneCount()];
            limitInstitutions(roles, crowds, institutionShare, fit);
        }
        link(roles, kinds, fit);
        exact.forEach(fit::addExact);
        fit.fit(unknowns);
        boolean firmRoles = false;
        for (int d = 0; d < demands.size(); d++) {
            double miss = demands.get(d).record(unknowns, context.findings());
            firmRoles |= d < roles.tables().size() && !demands.get(d).borrowed() && miss < MET;
        }
        return new RealCounts(roles.spread(unknowns), Arrays.copyOfRange(unknowns, offset, unknowns.length), firmRoles);
    }

    /** The crowd that a zone's homes cannot hold gets its institution besides the share. */
    private static void limitInstitutions(RoleUnknowns roles, double[] crowds, double share, EntropyFit fit) {
        int[] zones = IntStream.range(0, roles.rows().size())
                .map(row -> roles.berth(row) == roles.catalogue().institution() ? roles.zone(row) : -1)
                .toArray();
        int[] elsewhere = IntStream.of(zones)
                .map(zone -> zone < 0 || crowds[zone] > 0 ? -1 : 0)
                .toArray();
        fit.addCeiling(Margin.of(
                elsewhere, new double[] {share * roles.people().persons().size()}));
        if (Arrays.stream(crowds).anyMatch(crowd -> crowd > 0)) {
            fit.addHard(Margin.of(
                    zones,
                    Arrays.stream(crowds)
                            .map(crowd -> crowd > 0 ? crowd : Double.NaN)
                            .toArray()));
        }
    }

    private static void link(RoleUnknowns roles, KindUnknowns kinds, EntropyFit fit) {
        Catalogue catalogue = kinds.catalogue();
        int berths = catalogue.berths();
        int offset = roles.rows().size();
        Buckets people =
                new Buckets(offset, roles.zoneCount() * berths, row -> roles.zone(row) * berths + roles.berth(row));
        for (int berth = 0; berth < berths; berth++) {
            int[] uses = catalogue.uses(berth);
            int[] users = IntStream.range(0, uses.length)
                    .filter(kind -> uses[kind] > 0)
                    .toArray();
            for (int zone = 0; zone < roles.zoneCount() && berth != catalogue.institution(); zone++) {
                int first = offset + zone * kinds.count();
                int[] supply = people.rows(zone * berths + berth);
                int[] rows = Arrays.copyOf(supply, supply.length + users.length);
                int[] coefficients = new int[rows.length];
                Arrays.fill(coefficients, -1);
                for (int i = 0; i < users.length; i++) {
                    rows[supply.length + i] = first + users[i];
                    coefficients[supply.length + i] = uses[users[i]];
                }
                fit.addBalance(new EntropyFit.Balance(rows, coefficients));
            }
        }
    }
}
