package townsfolk.cli.recipe.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.households.Evidence;
import townsfolk.households.Housing;
import townsfolk.households.seating.MemberColumns;

/** Reads what a recipe says of households besides tables: rules, structures, and a column that gives the roles. */
record HouseholdTerms(Planning plan, Origin origin) {
    Condition rule(Map<String, List<Word>> terms) {
        Unit unit = terms.keySet().stream()
                        .allMatch(name -> plan.columns()
                                        .has(Unit.HOUSEHOLD, plan.vocabulary().column(Word.of(name, origin)))
                                && !name.startsWith(Derived.HOUSEHOLD))
                ? Unit.HOUSEHOLD
                : Unit.PERSON;
        Condition rule = plan.columns().condition(unit, terms, origin);
        plan.rule(use(rule.dimensions(), rule.origin()).unit(), rule);
        return rule;
    }

    /**
     * A structure of make-up and members' ages can be counted. With together it may name any other column, which
     * mending then brings in line.
     */
    Condition structure(Map<String, List<Word>> terms, boolean generations) {
        List<String> makeup = Housing.kindColumns().stream()
                .filter(name -> !name.equals(Housing.STRUCTURE))
                .toList();
        return plan.columns().condition(terms, origin, column -> {
            if (makeup.contains(column.value())) {
                plan.columns().require(Unit.HOUSEHOLD, column);
            } else if (generations || column.value().equals(Housing.STRUCTURE)) {
                throw column.error(
                        "a structure has \"" + column + "\", which is " + Labels.noneOf(column.value(), makeup));
            } else if (!isAgeOfMember(column.value())) {
                if (!plan.together().isOn()) {
                    throw column.error("a structure has \"" + column
                            + "\", which is no age of the head, partner, oldest or youngest, and "
                            + Labels.noneOf(column.value(), makeup) + " With together: true, it may name any column.");
                }
                plan.together().atEnd(() -> plan.columns().require(Unit.HOUSEHOLD, column));
            }
        });
    }

    private boolean isAgeOfMember(String column) {
        return MemberColumns.isAgeOfMember(column, plan.recipe().traits().age());
    }

    /** The rules that keep the levels of a published column to the roles that they are listed under. */
    List<Condition> roles(String name, Map<String, List<Word>> levelsByRole) {
        Word reference = Word.of(name, origin);
        Term term = plan.vocabulary().term(reference);
        String column = plan.vocabulary().column(reference);
        plan.columns().require(Unit.PERSON, Word.of(column, origin));
        List<BitSet> own =
                Stream.generate(BitSet::new).limit(Role.values().length).toList();
        levelsByRole.forEach((role, levels) -> {
            BitSet codes = Term.of(Role.ATTRIBUTE, false).levels(Word.of(role, origin));
            levels.forEach(level -> codes.stream().forEach(code -> own.get(code).or(term.levels(level))));
        });
        List<Condition> rules = keepTo(term.base().named(column), own);
        rules.forEach(rule -> plan.rule(Unit.PERSON, rule));
        return rules;
    }

    /** For each role, a rule against the levels that only other roles have. */
    List<Condition> keepTo(Attribute column, List<BitSet> levelsByRole) {
        List<Condition> rules = new ArrayList<>();
        for (Role role : Role.values()) {
            BitSet others = new BitSet();
            levelsByRole.forEach(others::or);
            others.andNot(levelsByRole.get(role.ordinal()));
            List<Dimension> sides =
                    List.of(only(column, others::get), only(Role.ATTRIBUTE, code -> code == role.ordinal()));
            String text = sides.stream()
                    .map(side -> side.name() + " " + side.categories().get(0))
                    .collect(Collectors.joining(", "));
            if (!others.isEmpty()) {
                rules.add(new Condition(text, origin, sides));
            }
        }
        return rules;
    }

    private static Dimension only(Attribute attribute, IntPredicate chosen) {
        String label = IntStream.range(0, attribute.size())
                .filter(chosen)
                .mapToObj(attribute.levels()::get)
                .collect(Collectors.joining("|"));
        int[] categories = IntStream.range(0, attribute.size())
                .map(code -> chosen.test(code) ? 0 : -1)
                .toArray();
        return new Dimension(attribute.name(), attribute, List.of(label), categories, true);
    }

    /** Finds what a table or rule is about, and refuses the columns that this part of the method cannot see. */
    Evidence.Use use(List<Dimension> dimensions, Origin where) {
        Evidence.Use part = Evidence.Use.of(dimensions, plan.recipe().traits());
        for (Dimension side : dimensions) {
            plan.columns().require(part.unit(), Word.of(side.name(), where));
            if (!part.sees(side) && !(part == Evidence.Use.KINDS && isAgeOfMember(side.name()))) {
                throw where.error("households cannot be fitted to " + side.name() + " together with "
                        + Labels.list(dimensions.stream().map(Dimension::name).toList())
                        + ". With together: true, a table or rule may name any column.");
            }
        }
        return part;
    }

    /** Warns of each structure that no household can have. */
    void checkBuildable(Housing housing) {
        Traits traits = plan.recipe().traits();
        Levels built = housing.catalogue(attribute(traits.age()), attribute(traits.sex()), traits)
                .columns()
                .levels(Housing.STRUCTURE);
        Buckets kinds = Buckets.of(built);
        List<String> names = built.attribute().levels();
        if (!names.isEmpty() && built.size() == 0) {
            throw origin.error("no household can have any of these structures.");
        }
        IntStream.range(0, names.size())
                .filter(code -> kinds.size(code) == 0)
                .mapToObj(names::get)
                .forEach(
                        name -> plan.findings()
                                .warn(
                                        requireNonNull(housing.structures().get(name))
                                                        .origin() + ": the structure " + name
                                                + " can never be built: no household within max_size, max_children and max_families fits it, or an earlier structure takes all that do."));
    }

    private Attribute attribute(String name) {
        return plan.vocabulary().term(Word.of(name, origin)).own();
    }

    /** By label, as a loaded column has its levels in the order of its file. */
    Levels ownRoles(Levels roles) {
        return Levels.of(Role.ATTRIBUTE, roles.size(), person -> {
            int code = Role.ATTRIBUTE.code(roles.text(person));
            if (code < 0 && roles.code(person) >= 0) {
                throw origin.error("role is \"" + roles.text(person) + "\", which is "
                        + Labels.noneOf(roles.text(person), Role.ATTRIBUTE.levels()));
            }
            return code;
        });
    }
}
