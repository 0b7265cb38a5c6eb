package townsfolk.households.imputation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Derived.Whose;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;

/**
 * The levels of one draw that the bounds and rules leave to someone. They are found by trying each in the person's
 * place, so a rule on an age gap works like one on an age.
 */
final class Candidates {
    /** A number from -1 to below {@code size} that says something about a person. */
    record Key(int size, IntUnaryOperator ofPerson) {}

    private record Test(String reason, IntUnaryOperator[] sides) {}

    private final Draw draw;
    private final Roster roster;
    final Readings readings;
    private final MemberBounds bounds;
    private final Levels column;
    private final boolean isAge;
    /** Whether the level bears on the age gap to a respondent who is this member's child. */
    private final boolean isParentsTrait;

    private final List<Test> tests = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();

    /** Prepares for one kind of member, or without one for households, each of which is known by its respondent. */
    Candidates(Draw draw, @Nullable Member member, MemberBounds bounds, List<Rule> rules) {
        this.draw = draw;
        this.bounds = bounds;
        roster = bounds.roster();
        readings = new Readings(roster);
        column = roster.frame(draw.unit()).levels(draw.attribute().name());
        isAge = member != null && column.name().equals(roster.traits().age());
        isParentsTrait = (member == Member.PARENT || member == Member.SECOND_PARENT)
                && (isAge || column.name().equals(roster.traits().sex()));
        List<String> subjects = Draw.subjects(draw.unit(), column.name(), roster.traits());
        Set<String> used = new LinkedHashSet<>();
        for (Conditional source : draw.sources()) {
            source.given().forEach(side -> addKey(draw.unit(), side));
            used.add(source.subject().name());
        }
        for (Rule rule : rules) {
            List<String> names = rule.never().names().stream()
                    .map(name -> rule.unit() == Unit.HOUSEHOLD ? Derived.HOUSEHOLD + name : name)
                    .toList();
            if (member == null || names.stream().anyMatch(subjects::contains)) {
                List<Dimension> sides = rule.never().dimensions();
                tests.add(new Test(rule.describe(), readings.of(rule.unit(), sides)));
                sides.forEach(side -> addKey(rule.unit(), side));
                used.addAll(names);
            }
        }
        addAnchors(member, used.stream().filter(subjects::contains).toList());
    }

    /** What a level turns into, and whether it is within bounds, depends on these. */
    private void addAnchors(@Nullable Member member, List<String> subjects) {
        Traits traits = roster.traits();
        if (member == null) {
            addKey(Unit.HOUSEHOLD, Dimension.of(Population.SIZE));
            addKey(Unit.HOUSEHOLD, Dimension.of(HouseholdType.ATTRIBUTE));
            addKey(Unit.HOUSEHOLD, Dimension.of(Draw.RESPONDENT_ROLE));
            Plausibility limits = bounds.limits();
            keys.add(new Key(2, person -> roster.age(person) < limits.minPartnerAge() ? 0 : 1));
            keys.add(new Key(2, person -> roster.age(person) < limits.minAgeAlone() ? 0 : 1));
        }
        for (String subject : subjects) {
            if (Readings.GAPS.containsKey(subject)) {
                addKey(Readings.GAPS.get(subject), traits.age());
            }
            if (subject.startsWith(Derived.HOUSEHOLD)) {
                addKey(Whose.RESPONDENT, traits.sex());
                addKey(Whose.OWN, traits.sex());
            }
        }
        if (isParentsTrait) {
            for (String trait : List.of(traits.age(), traits.sex())) {
                List.of(Whose.RESPONDENT, Whose.HEAD, Whose.OWN).forEach(whose -> addKey(whose, trait));
            }
        }
        if (isAge && member != null && member.role() == Role.CHILD) {
            int top = IntStream.of(Relatives.years(column.attribute())).max().orElse(0);
            keys.add(new Key(top + 1, child -> Math.max(-1, bounds.oldestChild(child))));
            keys.add(new Key(top + 1, child -> Math.max(-1, bounds.youngestChild(child))));
        }
    }

    private void addKey(Whose whose, String attribute) {
        int size = roster.frame(Unit.PERSON).levels(attribute).attribute().size();
        keys.add(new Key(size, readings.of(Unit.PERSON, whose.column(attribute))));
    }

    private void addKey(Unit unit, Dimension side) {
        keys.add(new Key(side.size(), readings.of(unit, side)));
    }

    /** People without a level who agree on all keys have the same candidates, with the same chances. */
    List<Key> keys() {
        return keys;
    }

    int count(int person) {
        boolean others = draw.unit() == Unit.HOUSEHOLD && column.name().equals(Derived.OTHERS.name());
        return others ? roster.size(person) + 1 : column.attribute().size();
    }

    int get(int person) {
        return column.code(row(person));
    }

    void set(int person, int level) {
        column.set(row(person), level);
    }

    /** Whether the level that the person has now can stay. */
    boolean isAllowed(int person) {
        return isPossible(person) && fault(person) == null;
    }

    /** Why no level is left for a person who has none. */
    String explain(int person) {
        Set<String> faults = new LinkedHashSet<>();
        for (int level = 0; level < count(person); level++) {
            set(person, level);
            Optional.ofNullable(isPossible(person) ? fault(person) : null).ifPresent(faults::add);
        }
        set(person, Levels.NONE);
        Member member = roster.member(person);
        return "no " + draw.title() + " is left" + (member == null ? "" : " for the " + member) + ": "
                + (faults.isEmpty()
                        ? "none goes with the size and the respondent's role"
                        : String.join(", or ", faults));
    }

    private boolean isPossible(int person) {
        return draw.unit() == Unit.HOUSEHOLD ? bounds.fitsSize(person) : !isAge || bounds.isInOrder(person);
    }

    private @Nullable String fault(int person) {
        String fault = isAge || isParentsTrait || draw.unit() == Unit.HOUSEHOLD ? bounds.fault(person) : null;
        for (int t = 0; t < tests.size() && fault == null; t++) {
            IntUnaryOperator[] sides = tests.get(t).sides;
            int met = 0;
            while (met < sides.length && sides[met].applyAsInt(person) >= 0) {
                met++;
            }
            fault = met == sides.length ? tests.get(t).reason : null;
        }
        return fault;
    }

    private int row(int person) {
        return draw.unit() == Unit.PERSON ? person : roster.household(person);
    }
}
