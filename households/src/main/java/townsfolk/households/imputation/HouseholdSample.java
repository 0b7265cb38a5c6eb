package townsfolk.households.imputation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import townsfolk.core.Internal;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.households.seating.HouseholdKind;

/**
 * Real households to learn conditionals from. Each is seen once from everyone who could have been its respondent, who
 * share its weight: either partner, the lone parent, perhaps a grown child, or any adult where there is no family.
 */
public final class HouseholdSample {
    /** A household from one respondent's side: rows of the sample in the order of a {@link Roster}. */
    private record View(int[] rows, HouseholdType type, int others, boolean asksChild, double share) {}

    private final List<View> views = new ArrayList<>();
    private final IntToDoubleFunction weights;
    private final Roster roster;

    /**
     * Takes the persons of a sample, who have a role, and the rows of each household.
     *
     * @param shared the columns that are the household's
     * @param weights the weight of a person's household
     */
    public HouseholdSample(
            Frame persons,
            Buckets members,
            List<String> shared,
            IntToDoubleFunction weights,
            Traits traits,
            Plausibility bounds) {
        this(persons, members, shared, weights, traits, bounds, false);
    }

    /** The same, where children who are old enough to live alone may be respondents too. */
    @Internal
    public HouseholdSample(
            Frame persons,
            Buckets members,
            List<String> shared,
            IntToDoubleFunction weights,
            Traits traits,
            Plausibility bounds,
            boolean grownChildren) {
        this.weights = weights;
        Levels roles = persons.levels(Role.ATTRIBUTE.name());
        Levels ages = persons.levels(traits.age());
        int[] years = Relatives.years(ages.attribute());
        IntUnaryOperator age = person -> ages.code(person) < 0 ? -1 : years[ages.code(person)];
        for (int household = 0; household < members.count(); household++) {
            int[] oldestFirst = IntStream.of(members.rows(household))
                    .boxed()
                    .sorted(Comparator.comparingInt(person -> -age.applyAsInt(person)))
                    .mapToInt(person -> person)
                    .toArray();
            addViews(oldestFirst, roles, person -> age.applyAsInt(person) >= bounds.minAgeAlone(), grownChildren);
        }
        int[] respondents = views.stream().mapToInt(view -> view.rows[0]).toArray();
        IntUnaryOperator typeOf = view -> views.get(view).type.ordinal();
        List<Column> households = new ArrayList<>();
        households.add(Levels.of(HouseholdType.ATTRIBUTE, views.size(), typeOf));
        households.add(Levels.of(Derived.OTHERS, views.size(), view -> views.get(view).others));
        households.add(Levels.of(
                Draw.RESPONDENT_ROLE,
                views.size(),
                view -> views.get(view).asksChild ? Role.CHILD.ordinal() : Levels.NONE));
        shared.forEach(name -> persons.find(name).ifPresent(column -> households.add(column.select(respondents))));

        int[] rows =
                views.stream().flatMapToInt(view -> IntStream.of(view.rows)).toArray();
        int[] sizes = views.stream().mapToInt(view -> view.rows.length).toArray();
        roster = new Roster(
                sizes, persons.without(roles.name()).select(rows), new Frame(views.size(), households), traits, false);
    }

    /** The type follows from how many lead the household and whether it has children, so roles need not be exact. */
    private void addViews(int[] rows, Levels roles, IntPredicate adult, boolean grownChildren) {
        IntPredicate child = row -> roles.code(row) == Role.CHILD.ordinal();
        IntPredicate other = row -> roles.code(row) == Role.OTHER.ordinal();
        int[] children = IntStream.of(rows).filter(child).toArray();
        int[] others = IntStream.of(rows).filter(other).toArray();
        int[] leaders = IntStream.of(rows).filter(child.or(other).negate()).toArray();
        HouseholdType type = HouseholdKind.type(rows.length, leaders.length, children.length > 0);
        boolean family = type != HouseholdType.OTHER && type != HouseholdType.SINGLE;
        int[] seats = family ? ArrayUtils.addAll(ArrayUtils.addAll(leaders, children), others) : rows;
        int[] grown = grownChildren ? IntStream.of(children).filter(adult).toArray() : new int[0];
        int[] respondents = family
                ? ArrayUtils.addAll(leaders, grown)
                : IntStream.of(rows).filter(adult).toArray();
        int unrelated = family ? others.length : type == HouseholdType.OTHER ? rows.length : 0;
        for (int respondent : respondents) {
            int[] order = ArrayUtils.addFirst(ArrayUtils.removeElement(seats, respondent), respondent);
            views.add(new View(order, type, unrelated, family && child.test(respondent), 1.0 / respondents.length));
        }
    }

    /** Whether the sample has an attribute, or it follows from who lives with whom. */
    public boolean has(String attribute) {
        return roster.frame(Unit.PERSON).find(attribute).isPresent()
                || Stream.of(
                                List.of(Role.ATTRIBUTE, HouseholdType.ATTRIBUTE, Population.SIZE),
                                Derived.attributes(Unit.PERSON),
                                Derived.attributes(Unit.HOUSEHOLD))
                        .flatMap(List::stream)
                        .anyMatch(derived -> derived.name().equals(attribute));
    }

    /** The weighted shares of a subject among households or some kinds of members; empty if none of them has it. */
    public Optional<Conditional> learn(
            Unit unit, Set<Member> members, Dimension subject, List<Dimension> given, int minCount) {
        List<Dimension> all = Stream.concat(given.stream(), Stream.of(subject)).toList();
        IntUnaryOperator[] sides = new Readings(roster).of(unit, all);
        List<Conditional.Observation> observations = new ArrayList<>();
        for (int row = 0; row < roster.frame(Unit.PERSON).size(); row++) {
            int person = row;
            Member member = roster.member(person);
            View view = views.get(roster.household(person));
            double weight = view.share * weights.applyAsDouble(view.rows[0]);
            boolean wanted = member == null ? unit == Unit.HOUSEHOLD : members.contains(member);
            if (wanted && weight > 0 && sides[given.size()].applyAsInt(person) >= 0) {
                int[] categories = new int[sides.length];
                Arrays.setAll(categories, d -> sides[d].applyAsInt(person));
                observations.add(new Conditional.Observation(categories, weight, view.share));
            }
        }
        return observations.isEmpty()
                ? Optional.empty()
                : Optional.of(new Conditional(subject, given, observations, minCount));
    }
}
