package townsfolk.cli.recipe.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.context.SplitTable;
import townsfolk.cli.recipe.context.Together;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.input.Setting;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Population;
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
import townsfolk.households.seating.HouseholdKind;

/** The step that puts everyone in a household. */
record HouseholdsSpec(@Setting("Puts everyone in a household.") HouseholdsSpec.Keys households, Origin origin)
        implements StepSpec {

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
                            "Named make-ups for tables to count as `structure`, as in {large: {children: 3+, adults: 2}}. The first that fits counts.")
                    Map<String, Map<String, List<Word>>> structures,
            @Setting("Makes the other members of families grandparents or grown children, and adds `generation`.")
                    @Nullable
                    Generations generations,
            @Setting(value = "The most children in a family.", otherwise = "10") int maxChildren,
            @Setting(value = "The most members of a private household.", otherwise = "12") int maxSize,
            @Setting(value = "The most residents of one institution.", otherwise = "100") int institutionSize,
            @Setting(
                            value = "The largest share of people in institutions, unless a table counts them.",
                            otherwise = "0.025")
                    double institutionShare) {
        private static final int LARGEST = 50;

        Keys {
            if (from.isEmpty()) {
                throw new IllegalArgumentException("households needs from: at least one table.");
            }
            if (maxChildren < 1 || maxChildren > LARGEST || maxSize < 1 || maxSize > LARGEST) {
                throw new IllegalArgumentException("max_children and max_size take 1 to " + LARGEST + ".");
            }
            if (institutionSize < 1 || institutionShare < 0 || institutionShare > 1) {
                throw new IllegalArgumentException("institution_size takes 1 or more, and institution_share 0 to 1.");
            }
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
    public Step prepare(Planning plan) {
        if (plan.columns().isHoused()) {
            throw origin.error("everyone has a household already.");
        }
        plan.columns().provideHouseholds();
        if (households.generations != null) {
            plan.columns().provide(Unit.PERSON, Generations.ATTRIBUTE);
            Traits traits = plan.recipe().traits();
            List.of(traits.age(), traits.sex(), Generations.ATTRIBUTE.name())
                    .forEach(column -> plan.together().fix(Unit.PERSON, column));
        }
        if (!households.structures.isEmpty()) {
            plan.columns().provide(Unit.HOUSEHOLD, HouseholdKind.structure(households.structures.keySet()));
        }
        Problems problems = new Problems();
        List<Function<Population, Evidence>> tables = new ArrayList<>();
        List<Condition> rules = new ArrayList<>();
        Map<String, Condition> structures = new LinkedHashMap<>();
        problems.check(() -> checkTraits(plan));
        Together together = plan.together();
        households.from.forEach(use -> problems.check(
                () -> together.nowOrAtEnd(() -> tables.add(evidence(plan, use)), () -> evidenceAtEnd(plan, use))));
        households.never.forEach(terms -> problems.check(
                () -> together.nowOrAtEnd(() -> rules.add(rule(plan, terms)), () -> plan.ruleAtEnd(terms, origin))));
        // With no table to start from, the first one's refusal stands.
        problems.check(
                () -> tables.addAll(tables.isEmpty() ? List.of(evidence(plan, households.from.get(0))) : List.of()));
        households.structures.forEach(
                (name, terms) -> problems.check(() -> structures.put(name, structure(plan, terms))));
        problems.throwIfAny();
        Housing.Settings settings = new Housing.Settings(
                households.method,
                households.maxChildren,
                households.maxSize,
                households.institutionSize,
                households.institutionShare,
                households.generations);
        return (people, context) -> {
            List<Evidence> evidence =
                    tables.stream().map(table -> table.apply(people)).toList();
            return new Housing(settings, plan.recipe().plausibility(), evidence, rules, structures)
                    .apply(people, context);
        };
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

    private Function<Population, Evidence> evidence(Planning plan, Use use) {
        SplitTable split = SplitTable.of(plan, use.table);
        Table table = split.outline();
        Evidence.Use part = check(plan, table.dimensions(), use.table.origin());

        boolean byZone = part == Evidence.Use.KINDS
                && table.dimension(plan.columns().zone())
                        .filter(Dimension::isSingleLevels)
                        .isPresent();
        boolean hard = use.hard != null ? use.hard : byZone && use.weight == null;
        String subject = part == Evidence.Use.ROLES ? Evidence.subjectOfRoles(table) : null;
        plan.target(
                new Target(part.unit(), split.scored(plan), subject),
                hard ? Claim.Standing.HARD : Claim.Standing.ORDINARY,
                advice(part, hard, plan.together().isOn()));
        return people -> new Evidence(split.in(people), hard, use.weight == null ? 1 : use.weight);
    }

    /** A step that took the table knows best how to read it. */
    private static void evidenceAtEnd(Planning plan, Use use) {
        boolean hard = Boolean.TRUE.equals(use.hard);
        Claim taken = plan.claims().get(use.table.value());
        if (taken == null) {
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

    private Condition rule(Planning plan, Map<String, List<Word>> terms) {
        Unit unit = terms.keySet().stream()
                        .allMatch(name -> plan.columns()
                                        .has(Unit.HOUSEHOLD, plan.vocabulary().column(Word.of(name, origin)))
                                && !name.startsWith(Derived.HOUSEHOLD))
                ? Unit.HOUSEHOLD
                : Unit.PERSON;
        Condition rule = plan.columns().condition(unit, terms, origin);
        plan.rule(check(plan, rule.dimensions(), rule.origin()).unit(), rule);
        return rule;
    }

    private Condition structure(Planning plan, Map<String, List<Word>> terms) {
        Condition structure = plan.columns().condition(Unit.HOUSEHOLD, terms, origin);
        List<String> allowed = Housing.kindColumns().stream()
                .filter(name -> !name.equals(Housing.STRUCTURE))
                .toList();
        structure.names().stream().filter(name -> !allowed.contains(name)).forEach(name -> {
            throw structure
                    .origin()
                    .error("a structure has \"" + name + "\", which is " + Labels.noneOf(name, allowed));
        });
        return structure;
    }

    /** Finds what a table or rule is about, and refuses the columns that this part of the method cannot see. */
    private static Evidence.Use check(Planning plan, List<Dimension> dimensions, Origin where) {
        Evidence.Use part = Evidence.Use.of(dimensions, plan.recipe().traits());
        for (Dimension side : dimensions) {
            plan.columns().require(part.unit(), Word.of(side.name(), where));
            if (!part.sees(side)) {
                throw where.error(
                        "households cannot be fitted to " + side.name() + " together with "
                                + Labels.list(
                                        dimensions.stream().map(Dimension::name).toList())
                                + ". Of household.type, a table of persons can only tell institutional from the rest. With together: true, a table or rule may name any column.");
            }
        }
        return part;
    }
}
