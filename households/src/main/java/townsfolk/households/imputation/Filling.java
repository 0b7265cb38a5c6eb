package townsfolk.households.imputation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.EvenSplit;

/** One try at filling households: all the partners at once, then all the first children, and so on. */
final class Filling {
    private final Imputation plan;
    private final Roster roster;
    private final FillProgress progress;
    private final MemberBounds bounds;
    private final EvenSplit split;
    private final Levels types;
    private final Levels others;
    private final Levels roles;
    private final Levels givenTypes;
    private final Levels givenRoles;

    Filling(Imputation plan, Roster roster, FillProgress progress) {
        this.plan = plan;
        this.roster = roster;
        this.progress = progress;
        bounds = new MemberBounds(roster, plan.limits());
        types = roster.frame(Unit.HOUSEHOLD).levels(HouseholdType.ATTRIBUTE.name());
        others = roster.frame(Unit.HOUSEHOLD).levels(Derived.OTHERS.name());
        roles = roster.frame(Unit.HOUSEHOLD).levels(Draw.RESPONDENT_ROLE.name());
        givenRoles = roles.copy();
        givenTypes = types.copy();
        // The split balances over what is known of members so far, and over their respondent.
        Frame persons = roster.frame(Unit.PERSON);
        int[] firsts =
                IntStream.range(0, persons.size()).map(roster::respondent).toArray();
        List<Column> columns = new ArrayList<>(persons.columns());
        drawn().forEach(column -> columns.add(column.select(firsts)));
        split = new EvenSplit(new Frame(persons.size(), columns));
    }

    private List<Levels> drawn() {
        return plan.draws().stream()
                .filter(draw -> draw.unit() == Unit.PERSON)
                .map(draw -> draw.attribute().name())
                .distinct()
                .map(roster.frame(Unit.PERSON)::levels)
                .toList();
    }

    /** Draws the households of these respondents afresh, and tells the progress of those that get stuck. */
    void fill(int[] respondents, boolean rulesAlone, UniformRandomProvider random) {
        int[] added = IntStream.of(roster.members(respondents))
                .filter(person -> person != roster.respondent(person))
                .toArray();
        drawn().forEach(column -> IntStream.of(added).forEach(person -> column.set(person, Levels.NONE)));
        for (int first : respondents) {
            types.set(roster.household(first), givenTypes.code(roster.household(first)));
            roles.set(roster.household(first), givenRoles.code(roster.household(first)));
            others.set(roster.household(first), Levels.NONE);
            checkRespondent(first);
        }
        choices(null, rulesAlone).forEach(choice -> choice.deal(respondents, split, random));
        for (int first : respondents) {
            if (roster.others(first) < 0 && !progress.isStuck(first)) {
                int rest = roster.hasChildren(first) ? 0 : roster.size(first) - roster.leaders(first);
                others.set(roster.household(first), rest);
            }
        }
        Buckets waves = new Buckets(
                added.length, Population.SIZE.size() + 2 * Member.values().length, place -> wave(added[place]));
        for (int wave = 0; wave < waves.count(); wave++) {
            int[] people = IntStream.of(waves.rows(wave))
                    .map(place -> added[place])
                    .filter(person -> !progress.isStuck(person))
                    .toArray();
            Member member = people.length == 0 ? null : roster.member(people[0]);
            if (member == Member.FLATMATE) {
                new GibbsSampler(plan.gibbs(), choices(member, rulesAlone)).fill(people, random);
            } else if (member != null) {
                choices(member, rulesAlone).forEach(choice -> choice.deal(people, split, random));
            }
        }
        IntStream.of(respondents)
                .filter(first -> !bounds.hasAdult(first))
                .forEach(first -> progress.giveUp(first, () -> "nobody is old enough (min_age_alone)"));
    }

    private void checkRespondent(int first) {
        String fault = roster.age(first) < 0
                ? roster.traits().age() + " is empty"
                : bounds.fitsSize(first) ? bounds.fault(first) : misfit(roster.household(first));
        if (fault != null) {
            progress.giveUp(first, () -> fault);
        }
    }

    private String misfit(int household) {
        return "the type is " + types.text(household)
                + (roles.code(household) < 0 ? "" : " and the role " + roles.text(household));
    }

    /** Everyone in a wave is of one kind, and depends only on earlier waves. */
    private int wave(int person) {
        Member member = progress.isStuck(person) ? null : roster.member(person);
        if (member == null) {
            return -1;
        }
        return switch (member) {
            case PARTNER -> 0;
            case FIRST_CHILD, NEXT_CHILD -> roster.birthOrder(person);
            case PARENT, SECOND_PARENT, SIBLING -> Population.SIZE.size() + member.ordinal();
            case OTHER, FLATMATE -> Population.SIZE.size() + Member.values().length + member.ordinal();
        };
    }

    private List<Choice> choices(@Nullable Member member, boolean rulesAlone) {
        return plan.draws().stream()
                .filter(draw -> member == null
                        ? draw.unit() == Unit.HOUSEHOLD && !draw.isOfSizes()
                        : draw.members().contains(member))
                .map(draw -> new Choice(draw, new Candidates(draw, member, bounds, plan.rules()), rulesAlone, progress))
                .toList();
    }
}
