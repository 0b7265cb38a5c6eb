package townsfolk.cli.recipe.steps;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Problems;
import townsfolk.core.input.Setting;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.imputation.Conditional;
import townsfolk.households.imputation.Draw;
import townsfolk.households.imputation.HouseholdSample;
import townsfolk.households.imputation.Member;
import townsfolk.households.imputation.Respondents;

/** One draw of an impute step: from tables, or learned from the step's sample. */
record DrawSpec(
        @Setting("A column of the respondents, or household.size, household.type, respondent.role or household.others.")
                Word draw,
        @Setting("The members it is for; by default all.") List<Member> for_,
        @Setting("Tables of it and its conditions. The first that covers someone is used.") List<Word> from,
        @Setting("Without tables: the conditions to learn it by. A thin cell drops the last first.") List<Word> given,
        @Setting(
                        "Without tables: learns a grouping of it or a column that follows from it instead, such as parent_gap.")
                @Nullable
                Word by,
        @Setting("A cell with fewer cases is thin. By default 20 in a sample, and in a table only an empty cell is.")
                @Nullable
                Integer minCount) {
    private static final int MIN_COUNT = 20;
    private static final String CHANCE =
            "Members are drawn at random around the respondents, within the bounds and rules, so more respondents come closer.";
    private static final List<Attribute> OF_HOUSEHOLDS =
            List.of(Population.SIZE, HouseholdType.ATTRIBUTE, Draw.RESPONDENT_ROLE, Derived.OTHERS);

    DrawSpec {
        if (!from.isEmpty() && (!given.isEmpty() || by != null)) {
            throw new IllegalArgumentException("a table's columns are its conditions, so from takes no given or by.");
        }
        if (isOfHouseholds(draw) && !for_.isEmpty()) {
            throw new IllegalArgumentException("for is about members, and " + draw + " is not.");
        }
    }

    private static boolean isOfHouseholds(Word draw) {
        return draw.value().startsWith(Derived.HOUSEHOLD) || draw.value().startsWith(Derived.RESPONDENT);
    }

    Unit unit() {
        return isOfHouseholds(draw) ? Unit.HOUSEHOLD : Unit.PERSON;
    }

    /** The kinds are the members that the step's households can have. */
    Draw prepare(
            Planning plan,
            List<DrawSpec> earlier,
            Respondents respondents,
            @Nullable HouseholdSample sample,
            Set<Member> kinds) {
        Attribute attribute = attribute(earlier, respondents);
        Set<Member> members = members(kinds);
        if (!kinds.containsAll(members)) {
            throw draw.error("parent, second_parent and sibling need respondents who are grown children. Give the"
                    + " respondents a column role, or draw respondent.role.");
        }
        earlier.stream()
                .filter(other -> other.draw.value().equals(draw.value()))
                .forEach(other -> members.removeAll(other.members(kinds)));
        if (unit() == Unit.PERSON && members.isEmpty()) {
            throw draw.error("earlier draws give " + draw + " to everyone whom this one is for.");
        }
        List<String> subjects =
                Draw.subjects(unit(), attribute.name(), plan.recipe().traits());
        if (!from.isEmpty()) {
            return new Draw(
                    unit(),
                    attribute,
                    members,
                    Problems.mapAll(from, name -> table(plan, name, subjects, members, kinds)));
        }
        if (sample == null) {
            throw draw.error("this draw needs from, or the step needs a sample to learn it from.");
        }
        Dimension subject = side(plan, by == null ? Word.of(attribute.name(), draw.origin()) : by, sample);
        if (!subjects.contains(subject.name())) {
            throw draw.error("by is \"" + by + "\", which is " + Labels.noneOf(subject.name(), subjects));
        }
        List<Dimension> conditions = Problems.mapAll(given, name -> {
            Dimension side = side(plan, name, sample);
            checkOrder(name, side.name(), subjects, members, earlier, respondents);
            return side;
        });
        Conditional learned = sample.learn(
                        unit(), members, subject, conditions, minCount == null ? MIN_COUNT : minCount)
                .orElseThrow(() -> draw.error("the sample has no case of " + subject.name()
                        + " for this draw. Widen for, or give it a table."));
        return new Draw(unit(), attribute, members, List.of(learned));
    }

    private Set<Member> members(Set<Member> kinds) {
        Set<Member> members = EnumSet.noneOf(Member.class);
        members.addAll(for_.isEmpty() && unit() == Unit.PERSON ? kinds : for_);
        return members;
    }

    private Attribute attribute(List<DrawSpec> earlier, Respondents respondents) {
        if (unit() == Unit.PERSON) {
            return respondents.people().persons().levels(draw.value()).attribute();
        }
        List<String> names = OF_HOUSEHOLDS.stream().map(Draw::title).toList();
        int place = names.indexOf(draw.value());
        if (place < 0) {
            throw draw.error("draw is \"" + draw + "\", which is " + Labels.noneOf(draw.value(), names)
                    + " A later step can add other attributes of households.");
        }
        if (earlier.stream().anyMatch(other -> names.indexOf(other.draw.value()) >= place)) {
            throw draw.error(Labels.list(names) + " are each drawn at most once, in that order.");
        }
        return OF_HOUSEHOLDS.get(place);
    }

    /** In a chain, a condition must have its value by now. Only the Gibbs sampler can go round. */
    private void checkOrder(
            Word name,
            String column,
            List<String> subjects,
            Set<Member> members,
            List<DrawSpec> earlier,
            Respondents respondents) {
        boolean own = unit() == Unit.PERSON
                && respondents.people().persons().find(column).isPresent()
                && !respondents.isShared(column);
        boolean known = members.stream()
                .allMatch(member -> member == Member.FLATMATE
                        || earlier.stream()
                                .anyMatch(other -> other.draw.value().equals(column)
                                        && other.members(members).contains(member)));
        if (subjects.contains(column) || (own && !known)) {
            throw name.error(name + " is not known yet when " + draw + " is drawn. Draw it first"
                    + (own ? ", or use " + Derived.RESPONDENT + name + "." : "."));
        }
    }

    private Dimension side(Planning plan, Word name, HouseholdSample sample) {
        Dimension side = plan.vocabulary().dimension(name);
        // Whatever a child has, its older sibling has too, such as a parent_gap.
        boolean siblings = unit() == Unit.PERSON && Derived.Whose.of(side.name()) == Derived.Whose.OLDER_SIBLING;
        plan.columns()
                .require(unit(), Word.of(siblings ? Derived.Whose.rest(side.name()) : side.name(), name.origin()));
        if (!sample.has(Derived.attributeIn(side.name()))) {
            throw name.error("the sample has no column \"" + Derived.attributeIn(side.name()) + "\".");
        }
        return side;
    }

    private Conditional table(Planning plan, Word name, List<String> subjects, Set<Member> members, Set<Member> kinds) {
        Table table = plan.table(name);
        table.names().forEach(column -> plan.columns().require(unit(), Word.of(column, name.origin())));
        List<String> own = table.names().stream().filter(subjects::contains).toList();
        if (own.size() != 1) {
            throw name.error(name + " needs exactly one column out of " + Labels.list(subjects) + "; it has "
                    + Labels.list(table.names()) + ".");
        }
        if (!(table.total() > 0)) {
            throw name.error(name + " has no figure above 0.");
        }
        // Later tables serve only whoever the first leaves out, and no column picks those people out. Nor does one
        // pick out the households whose size was open.
        if (name.equals(from.get(0)) && !(unit() == Unit.HOUSEHOLD && own.contains(Population.SIZE.name()))) {
            DrawnTable.among(DrawnTable.shares(table, own.get(0)), unit(), members, kinds)
                    .ifPresent(scored ->
                            plan.target(new Target(unit(), scored, own.get(0)), Claim.Standing.ORDINARY, CHANCE));
        }
        return Conditional.of(table, own.get(0), minCount == null ? 0 : minCount);
    }
}
