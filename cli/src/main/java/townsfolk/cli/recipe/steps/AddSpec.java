package townsfolk.cli.recipe.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.input.Setting;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.core.step.Target;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Rates;
import townsfolk.core.table.Table;
import townsfolk.ipf.AttributeFit;

/** The step that adds one attribute: fitted to tables, or worked out from what is there. */
public record AddSpec(
        @Setting("The new attribute; household.NAME for one of households. A grouping needs no other key.") Word add,
        @Setting("The tables to fit. Where they disagree, finer geography wins, and then the earlier table.")
                List<Word> from,
        @Setting("Combinations that never occur, as in [{age: 0-15, licence: yes}].")
                List<Map<String, List<Word>>> never,
        @Setting(value = "Whether tables of equal rank share the error when they disagree.", otherwise = "false")
                boolean compromise,
        @Setting("Copies a column instead, such as head.age.") @Nullable Word copy,
        @Setting("Counts a household's members who match instead, as in {age: 18+}.") @Nullable
                Map<String, List<Word>> count,
        Origin origin)
        implements StepSpec {

    private static final int MOST_MEMBERS = 1000;

    public AddSpec {
        if ((from.isEmpty() ? 0 : 1) + (copy == null ? 0 : 1) + (count == null ? 0 : 1) > 1
                || (from.isEmpty() && !never.isEmpty())) {
            throw new IllegalArgumentException("add takes one of from, copy and count, and never goes with from.");
        }
    }

    private Unit unit() {
        return add.value().startsWith(Derived.HOUSEHOLD) ? Unit.HOUSEHOLD : Unit.PERSON;
    }

    private Word name() {
        return Word.of(add.value().substring(unit() == Unit.HOUSEHOLD ? Derived.HOUSEHOLD.length() : 0), add.origin());
    }

    @Override
    public List<String> adds() {
        return List.of(name().value());
    }

    @Override
    public String title() {
        return "add " + add;
    }

    @Override
    public Step prepare(Planning plan) {
        if (unit() == Unit.HOUSEHOLD) {
            plan.columns().requireHouseholds(add);
        }
        plan.columns().claim(unit(), name());
        if (!from.isEmpty()) {
            return fitted(plan);
        }
        if (count != null) {
            return counted(plan, plan.columns().condition(Unit.PERSON, count, origin));
        }
        return copied(plan, copy == null ? name() : copy);
    }

    private Step fitted(Planning plan) {
        Term term = plan.vocabulary().term(name());
        if (term.isGrouping()) {
            throw add.error(name() + " is a grouping of " + term.base().name() + ", so it needs no tables.");
        }
        Problems problems = new Problems();
        List<Table> tables = new ArrayList<>();
        List<Condition> rules = new ArrayList<>();
        from.forEach(table -> problems.check(() -> tables.add(source(plan, table))));
        never.forEach(rule -> problems.check(() -> rules.add(rule(plan, rule))));
        problems.check(() -> plan.later().settle(name(), from));
        problems.throwIfAny();
        return new AttributeFit(unit(), term.own(), tables, rules, compromise);
    }

    private Table source(Planning plan, Word reference) {
        String name = name().value();
        Table table = plan.table(reference, unit(), name);
        if (table.dimension(name).isEmpty()) {
            throw reference.error(
                    reference + " has no column for " + name + "; it has " + Labels.list(table.names()) + ".");
        }
        Dimension subject = table.dimension(name).orElseThrow();
        BitSet others = new BitSet();
        IntStream.range(0, subject.attribute().size())
                .filter(level -> subject.category(level) < 0)
                .forEach(others::set);
        // Shares of a single category say nothing, so everyone else must be the rest.
        Table whole =
                subject.size() == 1 && !others.isEmpty() ? Rates.withRest(table, name, others, "the rest") : table;
        Table usable = plan.later().sumOver(unit(), whole, reference);
        plan.target(new Target(unit(), whole, name), Claim.Standing.ORDINARY, advice(plan, whole));
        return usable;
    }

    /** A step cannot change earlier columns, so it can only meet a table whose other attributes are related already. */
    private String advice(Planning plan, Table table) {
        List<String> earlier = table.names().stream()
                .filter(name -> !name.equals(name().value()) && plan.columns().isAddedByStep(name))
                .toList();
        return (earlier.isEmpty() || table.shares()
                        ? ""
                        : "This step cannot change " + String.join(" or ", earlier)
                                + ", so list the table in the steps that add them too, or add them in another order. ")
                + "Other tables or rules for " + name()
                + " may be at odds with it in a way that no two of them show; try leaving each out in turn.";
    }

    private Condition rule(Planning plan, Map<String, List<Word>> terms) {
        Condition rule = plan.columns().condition(unit(), terms, origin);
        if (!rule.names().contains(name().value())) {
            throw rule.origin().error("this rule does not mention " + name() + ", so this step cannot keep it.");
        }
        plan.rule(unit(), rule);
        return rule;
    }

    private Step counted(Planning plan, Condition condition) {
        if (unit() != Unit.HOUSEHOLD) {
            throw add.error("count is for households; write household." + add + ".");
        }
        Attribute attribute = Attribute.range(name().value(), 0, MOST_MEMBERS);
        plan.columns().provide(unit(), attribute);
        return (people, context) -> {
            IntPredicate matches = condition.on(new Derived(people).view(Unit.PERSON, condition.names()));
            int[] counts = new int[people.households().size()];
            IntStream.range(0, people.persons().size())
                    .filter(matches)
                    .forEach(person -> counts[people.householdOf()[person]]++);
            return people.with(
                    Unit.HOUSEHOLD, Levels.of(attribute, counts.length, row -> Math.min(counts[row], MOST_MEMBERS)));
        };
    }

    private Step copied(Planning plan, Word source) {
        if (copy == null && !isKnownWithoutTables(plan, source)) {
            throw add.error("add needs from: the tables that have " + source + ".");
        }
        Term term = plan.vocabulary().term(source);
        String column = plan.vocabulary().column(source);
        plan.columns().require(unit(), Word.of(column, source.origin()));
        int[] codes = new int[term.base().size()];
        Arrays.fill(codes, Levels.NONE);
        for (int code = 0; code < term.own().size(); code++) {
            int own = code;
            term.levels(Word.of(term.own().levels().get(code), origin)).stream().forEach(level -> codes[level] = own);
        }
        Attribute attribute = term.own().named(name().value());
        if (copy != null) {
            plan.columns().provide(unit(), attribute);
        }
        return (people, context) -> {
            Levels base = new Derived(people).view(unit(), List.of(column)).levels(column);
            return people.with(
                    unit(),
                    Levels.of(
                            attribute,
                            base.size(),
                            row -> base.code(row) < 0
                                    ? Levels.NONE
                                    : codes[Math.min(base.code(row), codes.length - 1)]));
        };
    }

    /** Whether the name is a grouping, or a column that follows from the households. */
    private boolean isKnownWithoutTables(Planning plan, Word name) {
        boolean derived = Derived.attributes(unit()).stream()
                .anyMatch(attribute -> attribute.name().equals(name.value()));
        if (!derived
                && !plan.vocabulary().hasLevels(name.value())
                && !plan.columns().isArea(name.value())) {
            return false;
        }
        Term term = plan.vocabulary().term(name);
        return term.isGrouping() || Derived.attributes(unit()).contains(term.own());
    }
}
