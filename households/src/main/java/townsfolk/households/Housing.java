package townsfolk.households;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;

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

    public static final String STRUCTURE = "structure";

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

    /** The household columns that a kind settles, by which tables may count households. */
    public static List<String> kindColumns() {
        return Stream.concat(Kind.attributes().stream().map(Attribute::name), Stream.of(STRUCTURE))
                .toList();
    }

    Attribute structureAttribute() {
        return Attribute.of(STRUCTURE, List.copyOf(structures.keySet()));
    }

    @Override
    public Population apply(Population people, StepContext context) {
        Roles roles = new Roles(this, people);
        Kinds kinds = new Kinds(this, people, roles);
        Counts counts = settings.method == Method.ENTROPY
                ? EntropyCounting.count(this, roles, kinds, context)
                : RoleCounting.count(roles, kinds, context);
        int[][] whole = new KindRounding(roles, kinds, counts).round();
        Homes homes = new Homes(this, people, roles, kinds, whole);
        Pools pools = new Pools(homes, roles.assign(counts, homes, context));
        Gaps gaps = new Gaps(matchingTables(people));
        context.inParallel(whole.length, zone -> new FirstDraft(
                        homes, pools, gaps, zone, context.random().child(zone).generator())
                .fill());
        new Swaps(
                        homes,
                        pools,
                        new Tally(this, homes, gaps, people, counts.firmRoles()),
                        new Faults(this, homes, new Family(homes, people), people),
                        context.random().child("swaps").generator())
                .improve();
        return new Settlement(this, homes, people).finish(context.findings());
    }

    Plausibility bounds() {
        return settings.generations == null ? plausibility : settings.generations.tighten(plausibility);
    }

    List<Evidence> tables(Evidence.Use use, Population people) {
        return tables.stream()
                .filter(evidence -> Evidence.Use.of(evidence.table().dimensions(), people.traits()) == use)
                .toList();
    }

    /** The tables of who lives with whom. */
    List<Evidence> matchingTables(Population people) {
        return Stream.of(Evidence.Use.HEADS, Evidence.Use.CHILDREN)
                .flatMap(use -> tables(use, people).stream())
                .toList();
    }

    List<Condition> rules(Evidence.Use use, Population people) {
        return rules.stream()
                .filter(rule -> Evidence.Use.of(rule.dimensions(), people.traits()) == use)
                .toList();
    }
}
