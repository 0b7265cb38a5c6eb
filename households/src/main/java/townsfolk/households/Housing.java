package townsfolk.households;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;
import townsfolk.households.Evidence.Use;
import townsfolk.households.counting.EntropyCounting;
import townsfolk.households.counting.KindRounding;
import townsfolk.households.counting.KindUnknowns;
import townsfolk.households.counting.RealCounts;
import townsfolk.households.counting.RoleCounting;
import townsfolk.households.counting.RoleUnknowns;
import townsfolk.households.matching.Matching;
import townsfolk.households.seating.GenerationBounds;
import townsfolk.households.seating.HouseholdKind;
import townsfolk.households.seating.Seating;
import townsfolk.households.seating.WeightedTable;

/**
 * Houses everyone exactly once: counts the households of each kind in each zone, gives each person a seat in one of them,
 * and matches who lives with whom.
 *
 * @param rules combinations that never occur, of roles, of kinds or of members
 * @param structures named classes of kinds; a household is of the first that fits, and always of one if there are any
 */
public record Housing(
        Housing.Settings settings,
        Plausibility plausibility,
        List<Evidence> tables,
        List<Condition> rules,
        Map<String, Condition> structures)
        implements Step {

    public static final String STRUCTURE = HouseholdKind.STRUCTURE;

    /** How the households of each kind are counted. */
    public enum Method {
        ENTROPY,
        ROLES
    }

    /**
     * What a recipe can set besides tables and rules.
     *
     * @param institutionShare the most who live in institutions, unless a table counts them or a hard one leaves no choice
     */
    public record Settings(
            Method method,
            int maxChildren,
            int maxSize,
            int institutionSize,
            double institutionShare,
            @Nullable Generations generations) {}

    @Override
    public Population apply(Population people, StepContext context) {
        RoleUnknowns roles = peopleByZoneAndSeat(people, people.traits());
        KindUnknowns kinds = householdsByZoneAndKind(roles, people.traits());
        RealCounts expected = settings.method == Method.ENTROPY
                ? EntropyCounting.count(roles, kinds, settings.institutionShare, context)
                : RoleCounting.count(roles, kinds, context);
        int[][] households = new KindRounding(roles, kinds, expected).round();
        Seating seating = roles.assign(expected, kinds, households, context);
        return matching(people.traits()).house(people, seating, context);
    }

    /** The household columns that a kind settles, by which tables may count households. */
    public static List<String> kindColumns() {
        return HouseholdKind.columns();
    }

    private RoleUnknowns peopleByZoneAndSeat(Population people, Traits traits) {
        Origin origin = tables.get(0).table().origin();
        return new RoleUnknowns(
                people, tables(traits, Use.ROLES), rules(traits, Use.ROLES), bounds(), generations(), origin);
    }

    private KindUnknowns householdsByZoneAndKind(RoleUnknowns roles, Traits traits) {
        List<HouseholdKind> all = HouseholdKind.all(settings.maxChildren, settings.maxSize);
        return KindUnknowns.of(
                roles, all, structures, tables(traits, Use.KINDS), tables(traits, Use.HEADS), rules(traits, Use.KINDS));
    }

    private Matching matching(Traits traits) {
        Use[] uses = {Use.HEADS, Use.CHILDREN};
        return new Matching(
                tables(traits, uses), rules(traits, uses), bounds(), generations(), settings.institutionSize);
    }

    private Plausibility bounds() {
        return settings.generations == null ? plausibility : settings.generations.tighten(plausibility);
    }

    private @Nullable GenerationBounds generations() {
        return settings.generations == null ? null : settings.generations.bounds();
    }

    private List<WeightedTable> tables(Traits traits, Use... uses) {
        return Stream.of(uses)
                .flatMap(use ->
                        tables.stream().filter(given -> Use.of(given.table().dimensions(), traits) == use))
                .map(given -> new WeightedTable(given.table(), given.hard(), given.weight()))
                .toList();
    }

    private List<Condition> rules(Traits traits, Use... uses) {
        return Stream.of(uses)
                .flatMap(use -> rules.stream().filter(rule -> Use.of(rule.dimensions(), traits) == use))
                .toList();
    }
}
