package townsfolk.cli.recipe.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Planning;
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
import townsfolk.core.population.Derived;
import townsfolk.core.population.Formula;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.core.step.Target;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Rates;
import townsfolk.core.table.Table;
import townsfolk.households.mending.Mending;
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
        @Setting("Says instead whether all of a household's members match, as in {age: 66+}.") @Nullable
                Map<String, List<Word>> all,
        @Setting("Says instead whether any of them does.") @Nullable Map<String, List<Word>> any,
        @Setting("Says instead whether they all have the same level of this attribute or grouping.") @Nullable
                Word alike,
        @Setting(
                        "Whether institutions get a household's attribute too. By default only if a table names them, or if it is an address: each level lies in one zone.")
                @Nullable
                Boolean institutions,
        Origin origin)
        implements StepSpec {

    public AddSpec {
        long ways = Stream.of(from.isEmpty() ? null : from, copy, count, all, any, alike)
                .filter(Objects::nonNull)
                .count();
        if (ways > 1 || (from.isEmpty() && !never.isEmpty())) {
            throw new IllegalArgumentException(
                    "add takes one of from, copy, count, all, any and alike, and never goes with from.");
        }
        if (institutions != null && (from.isEmpty() || !add.value().startsWith(Derived.HOUSEHOLD))) {
            throw new IllegalArgumentException("institutions goes with add: household.NAME and from.");
        }
    }

    /** Fits an attribute to tables, and says no more. */
    public static AddSpec fitting(Word add, List<Word> from) {
        return new AddSpec(add, from, List.of(), false, null, null, null, null, null, null, add.origin());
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
    public Map<String, Unit> fits() {
        return from.isEmpty() ? Map.of() : Map.of(name().value(), unit());
    }

    @Override
    public void announce(Vocabulary vocabulary) {
        vocabulary.expect(name().value());
        ofMembers().ifPresent(attribute -> vocabulary.define(Term.of(attribute, false)));
    }

    @Override
    public boolean isOfMembers() {
        return ofMembers().isPresent();
    }

    @Override
    public List<String> lacks(Planning plan) {
        Stream<Word> reads = Stream.of(count, all, any)
                .filter(Objects::nonNull)
                .flatMap(terms -> terms.keySet().stream())
                .map(column -> Word.of(column, origin));
        return Stream.concat(reads, Stream.ofNullable(alike))
                .map(plan.vocabulary()::column)
                .filter(column -> !plan.columns().has(Unit.PERSON, column))
                .toList();
    }

    /** The new attribute, if it follows from a household's members. */
    private Optional<Attribute> ofMembers() {
        return count != null
                ? Optional.of(Formula.counts(name().value()))
                : all != null || any != null || alike != null
                        ? Optional.of(Formula.answers(name().value()))
                        : Optional.empty();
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
        return plan.together()
                .follow(ofMembers()
                        .map(attribute -> summarised(plan, attribute))
                        .orElseGet(() -> copied(plan, copy == null ? name() : copy)));
    }

    private Step fitted(Planning plan) {
        Term term = plan.vocabulary().term(name());
        if (term.isGrouping()) {
            throw add.error(name() + " is a grouping of " + term.base().name() + ", so it needs no tables.");
        }
        Problems problems = new Problems();
        List<Table> tables = new ArrayList<>();
        List<Condition> rules = new ArrayList<>();
        Together together = plan.together();
        from.forEach(table -> problems.check(
                () -> plan.take(table, () -> tables.add(source(plan, table)), () -> sourceAtEnd(plan, table))));
        never.forEach(rule -> problems.check(() -> plan.take(rule, origin, () -> rules.add(rule(plan, rule)))));
        if (!together.isOn()) {
            problems.check(() -> plan.later().settle(name(), from));
        }
        // With no table to start from, the first one's refusal stands.
        problems.check(() -> tables.addAll(tables.isEmpty() ? List.of(source(plan, from.get(0))) : List.of()));
        problems.throwIfAny();
        together.free(unit(), name().value());
        together.alone(formulas ->
                new Mending(Map.of(unit(), adds()), formulas, plan.recipe().plausibility()));
        return new FittingStep(plan, new AttributeFit(unit(), term.own(), tables, rules, compromise), institutions);
    }

    private Table source(Planning plan, Word reference) {
        String name = name().value();
        Table table = plan.table(reference, unit(), name);
        if (table.dimension(name).isEmpty()) {
            boolean waits = !plan.together().isOn()
                    && table.names().stream()
                            .anyMatch(column -> plan.columns().isAddedByStep(column)
                                    && !plan.columns().has(Unit.PERSON, column)
                                    && !plan.columns().has(Unit.HOUSEHOLD, column));
            throw reference.error(reference + " has no column for " + name + "; it has " + Labels.list(table.names())
                    + "." + (waits ? " To meet a table of a later step's column, set together: true." : ""));
        }
        Dimension subject = table.dimension(name).orElseThrow();
        BitSet others = new BitSet();
        IntStream.range(0, subject.attribute().size())
                .filter(level -> subject.category(level) < 0)
                .forEach(others::set);
        // Shares of a single category say nothing, so everyone else must be the rest.
        Table whole =
                subject.size() == 1 && !others.isEmpty() ? Rates.withRest(table, name, others, "the rest") : table;
        Table usable = summed(plan, whole, reference);
        plan.target(new Target(unit(), whole, name), Claim.Standing.ORDINARY, advice(plan, whole));
        return usable;
    }

    /** A table of the attribute is read as this step would have read it, with its rest and its kind of shares. */
    private void sourceAtEnd(Planning plan, Word reference) {
        Table table = plan.tables().figures(reference);
        if (table.dimension(name().value()).isPresent()) {
            table.names().forEach(column -> plan.columns().require(unit(), Word.of(column, reference.origin())));
            source(plan, reference);
        } else if (!plan.claims().containsKey(reference.value())) {
            plan.targetAtEnd(reference, Claim.Standing.ORDINARY);
        }
    }

    /** The table over the columns that there are. With together, only those that are missing at the end are amiss. */
    private Table summed(Planning plan, Table table, Word reference) {
        boolean weights = plan.tables().spec(reference).isOfWeights();
        List<String> present = table.names().stream()
                .filter(column -> plan.columns().has(unit(), column))
                .toList();
        List<Dimension> absent = table.dimensions().stream()
                .filter(side -> !present.contains(side.name()))
                .toList();
        if (!plan.together().isOn()
                || absent.isEmpty()
                || (table.shares() && !weights)
                || absent.stream()
                        .anyMatch(side -> side.restricts() || side.name().contains("."))) {
            return plan.later().sumOver(unit(), table, reference, weights);
        }
        plan.together().atEnd(() -> plan.later().sumOver(unit(), table, reference, weights));
        return table.margin(present);
    }

    /** A step cannot change earlier columns, so it can only meet a table whose other attributes are related already. */
    private String advice(Planning plan, Table table) {
        List<String> earlier = table.names().stream()
                .filter(name -> !name.equals(name().value()) && plan.columns().isAddedByStep(name))
                .toList();
        return (earlier.isEmpty() || table.shares() || plan.together().isOn()
                        ? ""
                        : "This step cannot change " + String.join(" or ", earlier)
                                + ", unless the tables are fitted together, as the key of that name asks. ")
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

    private Formula summarised(Planning plan, Attribute attribute) {
        if (unit() != Unit.HOUSEHOLD) {
            throw add.error("count, all, any and alike are for households; write household." + add + ".");
        }
        plan.columns().provide(unit(), attribute);
        if (alike != null) {
            Dimension side = plan.vocabulary().dimension(alike);
            plan.columns().require(Unit.PERSON, Word.of(side.name(), alike.origin()));
            return Formula.alike(attribute, side.name(), side::category);
        }
        Condition who = plan.columns()
                .condition(Unit.PERSON, requireNonNull(count != null ? count : all != null ? all : any), origin);
        return count != null
                ? Formula.count(attribute, who.names(), who::in)
                : all != null
                        ? Formula.all(attribute, who.names(), who::in)
                        : Formula.any(attribute, who.names(), who::in);
    }

    private Formula copied(Planning plan, Word source) {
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
        return Formula.recoded(
                unit(), attribute, column, code -> code < 0 ? Levels.NONE : codes[Math.min(code, codes.length - 1)]);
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
