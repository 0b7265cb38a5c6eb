package townsfolk.households;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.Internal;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Formula;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.Evidence.Use;
import townsfolk.households.counting.Counting;
import townsfolk.households.counting.PersonClasses;
import townsfolk.households.matching.Matching;
import townsfolk.households.parts.Division;
import townsfolk.households.parts.Part;
import townsfolk.households.parts.Reunion;
import townsfolk.households.seating.Catalogue;
import townsfolk.households.seating.GenerationBounds;
import townsfolk.households.seating.Makeups;
import townsfolk.households.seating.MemberColumns;
import townsfolk.households.seating.Structures;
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

    public static final String STRUCTURE = Structures.COLUMN;

    /** Tables of heads with more classes of age than this are left to matching. */
    private static final int MOST_AGE_CLASSES = 6;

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
            @Nullable Generations generations,
            int maxFamilies) {

        /** With one family in a household at most. */
        public Settings(
                Method method,
                int maxChildren,
                int maxSize,
                int institutionSize,
                double institutionShare,
                @Nullable Generations generations) {
            this(method, maxChildren, maxSize, institutionSize, institutionShare, generations, 1);
        }
    }

    @Override
    public Population apply(Population people, StepContext context) {
        return apply(people, Optional.empty(), context);
    }

    /**
     * The same, where people's ages may still move between zones.
     *
     * @param ageTies if they may, the dimensions in which two people must agree to exchange theirs
     */
    @Internal
    public Population apply(Population given, Optional<List<Dimension>> ageTies, StepContext context) {
        Traits traits = given.traits();
        Frame persons = given.persons();
        Catalogue catalogue = catalogue(
                persons.levels(traits.age()).attribute(),
                persons.levels(traits.sex()).attribute(),
                traits);
        Buckets parts = divide(given, ageTies);
        Matching.Settled settled = parts.count() == 1
                ? house(given, catalogue, ageTies, context)
                : houseApart(given, parts, catalogue, ageTies, context);
        settled.report(
                context.findings(),
                !structures.isEmpty()
                        || settings.generations != null
                        || !tables.stream().allMatch(evidence -> List.of(given.zone(), Population.SIZE.name())
                                .containsAll(evidence.table().names()))
                        || !rules.isEmpty());
        Population housed = settled.people();
        // With generations, a structure's children are not those of the finished household.
        Formula structure = new Structures(structures).formula();
        return structures.isEmpty() || settings.generations != null || !structure.suits(housed)
                ? housed
                : structure.addTo(housed);
    }

    private Matching.Settled house(
            Population given, Catalogue catalogue, Optional<List<Dimension>> ageTies, StepContext context) {
        Traits traits = given.traits();
        PersonClasses classes = new PersonClasses(
                catalogue, tables(traits, Use.ROLES), rules(traits, Use.ROLES), bounds(), generations(), origin());
        Counting counting =
                new Counting(classes, countedTables(traits), otherTablesOfHeads(traits), rules(traits, Use.KINDS));
        Counting.Outcome counted = settings.method == Method.ENTROPY
                ? counting.byEntropy(given, ageTies, settings.institutionShare, context)
                : counting.byRoles(given, context);
        return matching(traits).house(counted.people(), counted.seating(), context);
    }

    /** Tables of age gaps hold in any part, so they link no zones. */
    private Buckets divide(Population people, Optional<List<Dimension>> ageTies) {
        Division division = new Division(people);
        tables.stream()
                .filter(evidence -> !evidence.table().names().stream().allMatch(name -> MemberColumns.gap(name) >= 0))
                .forEach(evidence -> division.link(evidence.table().dimensions(), evidence.hard()));
        ageTies.ifPresent(ties -> division.link(ties, false));
        if (settings.institutionShare > 0
                && tables.stream()
                        .flatMap(evidence -> evidence.table().dimensions().stream())
                        .noneMatch(MemberColumns::countsInstitutions)) {
            division.link(List.of(), false);
        }
        return division.parts();
    }

    private Matching.Settled houseApart(
            Population given,
            Buckets parts,
            Catalogue catalogue,
            Optional<List<Dimension>> ageTies,
            StepContext context) {
        Buckets residents = Buckets.of(given.persons().levels(given.zone()));
        List<Table> everyone = tables.stream()
                .map(evidence -> personsBehind(evidence.table(), given))
                .toList();
        Map<String, Integer> gaveWay = new ConcurrentSkipListMap<>();
        Reunion reunion = new Reunion(given, context.inParallel(parts.count(), number -> {
            Part part = new Part(given, parts.rows(number), residents);
            StepContext own = new StepContext(context.random().child(number), new Findings(), context.fraction(), 1);
            Matching.Settled settled =
                    in(part, everyone).house(part.people(), catalogue, ageTies.map(part::narrow), own);
            gaveWay.putAll(settled.gaveWay());
            return new Reunion.Housed(part, settled.people(), own.findings());
        }));
        tables.forEach(evidence -> reunion.fitted(evidence.table()).ifPresent(context.findings()::fitted));
        return new Matching.Settled(reunion.people(), gaveWay);
    }

    /** The people by a table's area, and if it counts persons, by whatever else they have of its columns. */
    private static Table personsBehind(Table table, Population people) {
        Table margin = table.margin(
                Use.of(table.dimensions(), people.traits()) == Use.ROLES
                        ? people.persons().names()
                        : List.of(people.zone()));
        return margin.with(margin.count(people.persons()));
    }

    private Housing in(Part part, List<Table> everyone) {
        return new Housing(
                settings,
                plausibility,
                IntStream.range(0, tables.size())
                        .mapToObj(t -> new Evidence(
                                part.narrow(tables.get(t).table(), everyone.get(t)),
                                tables.get(t).hard(),
                                tables.get(t).weight()))
                        .toList(),
                rules.stream()
                        .map(rule -> new Condition(rule.text(), rule.origin(), part.narrow(rule.dimensions())))
                        .toList(),
                structures);
    }

    /** All that these tables, rules and structures let it build. */
    @Internal
    public Catalogue catalogue(Attribute age, Attribute sex, Traits traits) {
        List<Dimension> named = Stream.concat(
                        Stream.concat(countedTables(traits).stream(), tables(traits, Use.ROLES).stream())
                                .flatMap(evidence -> evidence.table().dimensions().stream()),
                        rules(traits, Use.KINDS, Use.ROLES).stream().flatMap(rule -> rule.dimensions().stream()))
                .toList();
        return new Makeups(
                        age,
                        sex,
                        sex.code(traits.female()),
                        named,
                        new Structures(structures),
                        settings.generations != null)
                .upTo(settings.maxChildren, settings.maxSize, settings.maxFamilies);
    }

    /** The household columns that a kind settles, by which tables may count households. */
    public static List<String> kindColumns() {
        return Catalogue.columnNames();
    }

    private Origin origin() {
        return tables.isEmpty() ? rules.get(0).origin() : tables.get(0).table().origin();
    }

    /** The tables of kinds, and the hard tables of heads that a few classes of age settle. */
    private List<WeightedTable> countedTables(Traits traits) {
        return Stream.concat(
                        tables(traits, Use.KINDS).stream(),
                        tables(traits, Use.HEADS).stream().filter(evidence -> isCounted(evidence, traits)))
                .toList();
    }

    private List<WeightedTable> otherTablesOfHeads(Traits traits) {
        return tables(traits, Use.HEADS).stream()
                .filter(evidence -> !isCounted(evidence, traits))
                .toList();
    }

    private static boolean isCounted(WeightedTable heads, Traits traits) {
        return heads.hard()
                && heads.table().dimensions().stream()
                        .filter(side -> MemberColumns.isOfHead(side.name()))
                        .allMatch(side -> MemberColumns.isAgeOfMember(side.name(), traits.age())
                                && side.size() <= MOST_AGE_CLASSES);
    }

    private Matching matching(Traits traits) {
        Use[] uses = {Use.HEADS, Use.CHILDREN};
        return new Matching(
                tables(traits, uses),
                rules(traits, uses),
                bounds(),
                generations(),
                settings.institutionSize,
                settings.maxFamilies > 1);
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
