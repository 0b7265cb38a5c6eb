package townsfolk.cli.recipe.steps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.AgeTies;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.context.SplitTable;
import townsfolk.cli.recipe.context.Together;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.cli.recipe.tables.Vocabulary;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.input.Setting;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.core.step.Target;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.Evidence;
import townsfolk.households.Generations;
import townsfolk.households.Housing;
import townsfolk.households.imitation.SampleShares;
import townsfolk.households.mending.Regrouping;
import townsfolk.households.seating.Structures;

/** The step that puts everyone in a household. */
record HouseholdsSpec(@Setting("Puts everyone in a household.") HouseholdsSpec.Keys households, Origin origin)
        implements StepSpec {
    private static final String GIVEN_ROLE = "given role";

    /** A table as the step takes it, over the columns that there are by then. */
    private record Source(SplitTable table, List<String> columns, boolean hard, double weight) {
        Evidence outline() {
            return new Evidence(table.outline().margin(columns), hard, weight);
        }

        Evidence in(Population people) {
            return new Evidence(table.in(people).margin(columns), hard, weight);
        }
    }

    record Keys(
            @Setting("Tables of roles, of households, of heads, of couples and of age gaps.") List<Use> from,
            @Setting(
                            value =
                                    "How to count: entropy fits all tables at once; roles goes from people's roles, as GenSynthPop does.",
                            otherwise = "entropy")
                    Housing.Method method,
            @Setting("Combinations that never occur, as in [{role: child, age: 40+}].")
                    List<Map<String, List<Word>>> never,
            @Setting(
                            "Named make-ups for tables to count as `structure`, as in {large: {children: 3+, adults: 2}, old: {youngest.age: 66+}}. The first that fits counts.")
                    Map<String, Map<String, List<Word>>> structures,
            @Setting(
                            "A column of persons that says their role, with its levels under each role that they may have, as in {relationship: {partner: married, child: [son, daughter]}}.")
                    Map<String, Map<String, List<Word>>> roles,
            @Setting("Makes the other members of families grandparents or grown children, and adds `generation`.")
                    @Nullable
                    Generations generations,
            @Setting(value = "The most children in a family.", otherwise = "10") int maxChildren,
            @Setting(value = "The most members of a private household.", otherwise = "12") int maxSize,
            @Setting(
                            "The most families in a household. Above 1, it adds `family` to persons and `families` to households. By default 3 if a structure names `families`, and otherwise 1.")
                    @Nullable
                    Integer maxFamilies,
            @Setting(value = "The most residents of one institution.", otherwise = "100") int institutionSize,
            @Setting(
                            value = "The largest share of people in institutions, unless a table counts them.",
                            otherwise = "0.025")
                    double institutionShare) {
        private static final int LARGEST = 50;
        private static final int MOST_FAMILIES = 3;

        Keys {
            if (maxFamilies != null && (maxFamilies < 1 || maxFamilies > MOST_FAMILIES)) {
                throw new IllegalArgumentException("max_families takes 1 to " + MOST_FAMILIES + ".");
            }
            if (maxChildren < 1 || maxChildren > LARGEST || maxSize < 1 || maxSize > LARGEST) {
                throw new IllegalArgumentException("max_children and max_size take 1 to " + LARGEST + ".");
            }
            if (institutionSize < 1 || institutionShare < 0 || institutionShare > 1) {
                throw new IllegalArgumentException("institution_size takes 1 or more, and institution_share 0 to 1.");
            }
        }

        int families() {
            boolean named =
                    structures.values().stream().anyMatch(terms -> terms.containsKey(Relatives.FAMILIES.name()));
            return maxFamilies != null ? maxFamilies : named ? MOST_FAMILIES : 1;
        }
    }

    record Use(
            @Setting(value = "The table.", shorthand = true) Word table,
            @Setting("How much its errors count beside those of other tables; 1 unless the table is hard.") @Nullable
                    Double weight,
            @Setting(
                            "Whether it gives way only where nothing can meet it. Counts of households by zone do, unless given a weight.")
                    @Nullable
                    Boolean hard) {
        Use {
            if (weight != null && (weight <= 0 || Boolean.TRUE.equals(hard))) {
                throw new IllegalArgumentException("a table is either hard or has a weight above 0.");
            }
        }
    }

    @Override
    public List<String> adds() {
        return List.of(Population.HOUSEHOLD_ID);
    }

    @Override
    public void announce(Vocabulary vocabulary) {
        if (households.families() > 1) {
            vocabulary.define(Term.of(Relatives.FAMILIES, false));
        }
    }

    @Override
    public Step prepare(Planning plan) {
        if (plan.columns().isHoused()) {
            throw origin.error("everyone has a household already.");
        }
        boolean hasRoles = plan.columns().has(Unit.PERSON, Role.ATTRIBUTE.name());
        Together together = plan.together();
        boolean looseAges = together.isLoose(plan.recipe().traits().age());
        provideColumns(plan, hasRoles);
        Problems problems = new Problems();
        HouseholdTerms terms = new HouseholdTerms(plan, origin);
        List<Source> tables = new ArrayList<>();
        List<Condition> rules = new ArrayList<>(hasRoles ? givenRoles(terms) : List.of());
        Map<String, Condition> structures = new LinkedHashMap<>();
        problems.check(() -> checkTraits(plan));
        plan.columns().startingTables().stream()
                .filter(name -> households.from.stream()
                        .noneMatch(use -> use.table.value().equals(name.value())))
                .forEach(name -> problems.check(() -> tables.add(source(plan, new Use(name, null, true)))));
        households.from.forEach(use -> problems.check(
                () -> plan.take(use.table, () -> tables.add(source(plan, use)), () -> evidenceAtEnd(plan, use))));
        households.roles.forEach((column, levels) -> problems.check(() -> rules.addAll(terms.roles(column, levels))));
        boolean started = !tables.isEmpty() || !rules.isEmpty();
        households.never.forEach(
                rule -> problems.check(() -> plan.take(rule, origin, () -> rules.add(terms.rule(rule)))));
        if (households.from.isEmpty()
                && !started
                && households.roles.isEmpty()
                && !plan.sampling().imitates()) {
            problems.add(origin.error("households needs from: at least one table."));
        } else if (!started && !households.from.isEmpty()) {
            // With no table to start from, the first one's refusal stands.
            problems.check(() -> tables.add(source(plan, households.from.get(0))));
        }
        households.structures.forEach((name, members) ->
                problems.check(() -> structures.put(name, terms.structure(members, households.generations != null))));
        problems.throwIfAny();
        if (!structures.isEmpty() && households.generations == null) {
            together.keepTrue(new Structures(structures).formula());
        }
        Function<Function<Source, Evidence>, Housing> housing = evidence -> new Housing(
                settings(plan),
                plan.recipe().plausibility(),
                withSample(plan, tables.stream().map(evidence).toList()),
                rules,
                structures);
        if (!structures.isEmpty()) {
            terms.checkBuildable(housing.apply(Source::outline));
        }
        return (given, context) -> {
            Population people = hasRoles
                    ? given.with(
                            Unit.PERSON,
                            terms.ownRoles(given.persons().levels(Role.ATTRIBUTE.name()))
                                    .named(GIVEN_ROLE))
                    : given;
            return housing.apply(source -> source.in(people))
                    .apply(people, looseAges ? AgeTies.of(plan, people) : Optional.empty(), context)
                    .without(Unit.PERSON, GIVEN_ROLE);
        };
    }

    private static List<Evidence> withSample(Planning plan, List<Evidence> given) {
        return Stream.concat(
                        given.stream(),
                        plan.sampling().imitated().stream().flatMap(sample -> SampleShares.of(sample, given).stream()))
                .toList();
    }

    private void provideColumns(Planning plan, boolean hasRoles) {
        plan.columns().provideHouseholds();
        List<String> places = new ArrayList<>(List.of(Role.ATTRIBUTE.name()));
        List<String> same = new ArrayList<>(hasRoles ? places : List.of());
        plan.together()
                .alone(formulas ->
                        new Regrouping(places, same, formulas, plan.recipe().plausibility()));
        if (households.generations == null) {
            plan.together().house(hasRoles);
        } else {
            plan.columns().provide(Unit.PERSON, Generations.ATTRIBUTE);
            Traits traits = plan.recipe().traits();
            same.addAll(List.of(traits.age(), traits.sex(), Generations.ATTRIBUTE.name()));
            same.forEach(column -> plan.together().fix(Unit.PERSON, column));
        }
        if (!households.structures.isEmpty()) {
            plan.columns().provide(Unit.HOUSEHOLD, Structures.attribute(households.structures.keySet()));
        }
        if (households.families() > 1) {
            plan.columns().claim(Unit.PERSON, Word.of(Relatives.FAMILY.name(), origin));
            plan.columns().provide(Unit.PERSON, Relatives.FAMILY);
            places.add(Relatives.FAMILY.name());
            plan.columns().provide(Unit.HOUSEHOLD, Relatives.FAMILIES);
        }
    }

    /** People who have a role already keep it. */
    private static List<Condition> givenRoles(HouseholdTerms terms) {
        return terms.keepTo(
                Role.ATTRIBUTE.named(GIVEN_ROLE),
                Stream.of(Role.values())
                        .map(role -> BitSet.valueOf(new long[] {1L << role.ordinal()}))
                        .toList());
    }

    /** People who were created to fill households leave none over. */
    private Housing.Settings settings(Planning plan) {
        return new Housing.Settings(
                households.method,
                households.maxChildren,
                households.maxSize,
                households.institutionSize,
                plan.columns().startingTables().isEmpty() ? households.institutionShare : 0,
                households.generations,
                households.families());
    }

    private void checkTraits(Planning plan) {
        Traits traits = plan.recipe().traits();
        for (String name : List.of(traits.age(), traits.sex())) {
            if (!plan.columns().has(Unit.PERSON, name)) {
                throw origin.error("households need everyone's " + name
                        + ". Add it in an earlier step, or name another attribute under traits.");
            }
        }
        if (!plan.vocabulary().term(Word.of(traits.age(), origin)).own().isNumeric()) {
            throw origin.error("households need ages in years. Give " + traits.age() + " a range under attributes.");
        }
        Attribute sex = plan.vocabulary().term(Word.of(traits.sex(), origin)).own();
        if (sex.code(traits.female()) < 0) {
            throw origin.error("traits.female is \"" + traits.female() + "\", which is "
                    + Labels.noneOf(traits.female(), sex.levels()));
        }
    }

    private Source source(Planning plan, Use use) {
        SplitTable split = SplitTable.of(plan, use.table);
        Table table = withoutLater(plan, split.outline(), use);
        Evidence.Use part = new HouseholdTerms(plan, origin).use(table.dimensions(), use.table.origin());

        boolean byZone =
                part == Evidence.Use.KINDS && table.isBySingle(plan.columns().zone());
        boolean hard = use.hard != null ? use.hard : byZone && use.weight == null;
        String subject = part == Evidence.Use.ROLES ? Evidence.subjectOfRoles(table) : null;
        plan.target(
                new Target(part.unit(), split.scored(plan).margin(table.names()), subject),
                hard ? Claim.Standing.HARD : Claim.Standing.ORDINARY,
                advice(part, hard, plan.together().isOn()));
        return new Source(split, table.names(), hard, use.weight == null ? 1 : use.weight);
    }

    /** Counts of make-ups serve this step without the attributes of households that later steps add. */
    private static Table withoutLater(Planning plan, Table table, Use use) {
        List<Dimension> later = table.dimensions().stream()
                .filter(side -> !plan.columns().has(Unit.HOUSEHOLD, side.name()))
                .toList();
        if (later.isEmpty()
                || table.shares()
                || table.names().stream().noneMatch(Housing.kindColumns()::contains)
                || later.stream()
                        .anyMatch(side -> side.restricts()
                                || side.name().contains(".")
                                || plan.columns().has(Unit.PERSON, side.name())
                                || !plan.columns().isAddedByStep(side.name()))) {
            return table;
        }
        if (!plan.together().isOn()) {
            plan.together().summedOver(later.stream().map(Dimension::name).toList(), () -> evidenceAtEnd(plan, use));
            return plan.later().sumOver(Unit.HOUSEHOLD, table, use.table, false);
        }
        plan.together().atEnd(() -> evidenceAtEnd(plan, use));
        return table.margin(table.names().stream()
                .filter(name -> plan.columns().has(Unit.HOUSEHOLD, name))
                .toList());
    }

    /** A step that took the whole table knows best how to read it. */
    private static void evidenceAtEnd(Planning plan, Use use) {
        boolean hard = Boolean.TRUE.equals(use.hard);
        Claim taken = plan.claims().get(use.table.value());
        if (taken == null
                || taken.target().table().names().size()
                        < plan.tables().figures(use.table).names().size()) {
            plan.targetAtEnd(use.table, hard ? Claim.Standing.HARD : Claim.Standing.ORDINARY);
        } else if (hard) {
            plan.target(taken.target(), Claim.Standing.HARD, taken.advice());
        }
    }

    private String advice(Evidence.Use part, boolean hard, boolean together) {
        String people = together
                ? "Look for tables that are at odds with it by leaving each out in turn"
                : "The people that earlier steps made may not suit it: fit all tables together with the key of that name";
        if (households.method == Housing.Method.ROLES && part == Evidence.Use.KINDS) {
            return "Counting from roles takes only its shares; try the method entropy.";
        }
        return hard
                ? people + ", or widen the plausibility bounds and the largest sizes."
                : people + ", or give this table more weight.";
    }
}
