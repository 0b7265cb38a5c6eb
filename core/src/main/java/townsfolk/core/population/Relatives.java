package townsfolk.core.population;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.Internal;
import townsfolk.core.read.Band;

/** Who is who in each household, as rows of persons; -1 where there is nobody. */
public final class Relatives {
    /** Marks the person whom a household was built around. */
    public static final Attribute RESPONDENT = Attribute.of("respondent", List.of("no", "yes"));

    /** For a partner, lone parent or child, which family of the household they are in. */
    @Internal
    public static final Attribute FAMILY = Attribute.range("family", 1, 9);

    /** How many families a household has. Only a population with this column has several in one. */
    @Internal
    public static final Attribute FAMILIES = Attribute.range("families", 0, 9);

    private final Population people;
    private final Buckets members;
    private final Levels roles;
    private final IntUnaryOperator age;
    private final IntPredicate female;
    /** The ids of persons, their mothers and their fathers, where the population has all three. */
    private final List<Column> lineage;

    private final IntPredicate surveyed;
    private final @Nullable Levels families;

    public Relatives(Population people) {
        this.people = people;
        members = people.members();
        roles = people.persons().levels(Role.ATTRIBUTE.name());
        lineage = Stream.of(Population.PERSON_ID, Population.MOTHER_ID, Population.FATHER_ID)
                .flatMap(name -> people.persons().find(name).stream())
                .toList();
        families = people.households().find(FAMILIES.name()).isPresent()
                        && people.persons().find(FAMILY.name()).orElse(null) instanceof Levels numbers
                        && numbers.attribute().isNumeric()
                ? numbers
                : null;
        Traits traits = people.traits();
        age = people.persons().find(traits.age()).orElse(null) instanceof Levels ages ? years(ages) : person -> 0;
        female = people.persons().find(traits.sex()).orElse(null) instanceof Levels sexes
                ? hasLevel(sexes, sexes.attribute().code(traits.female()))
                : person -> false;
        surveyed = people.persons().find(RESPONDENT.name()).orElse(null) instanceof Levels marks
                ? hasLevel(marks, marks.attribute().code("yes"))
                : person -> false;
    }

    /** Each level of age in years. A band counts as its middle, and an open one as its bound. */
    public static int[] years(Attribute ages) {
        Map<String, Band> bands = Band.parseAll(ages.levels());
        return ages.levels().stream()
                .map(level -> bands.getOrDefault(level, new Band(0, 0)))
                .mapToInt(band -> band.high() == Band.OPEN ? band.low() : (Math.max(0, band.low()) + band.high()) / 2)
                .toArray();
    }

    private static IntUnaryOperator years(Levels ages) {
        int[] years = years(ages.attribute());
        return person -> ages.code(person) < 0 ? 0 : years[ages.code(person)];
    }

    private static IntPredicate hasLevel(Levels column, int code) {
        return person -> code >= 0 && column.code(person) == code;
    }

    public Buckets members() {
        return members;
    }

    public int age(int person) {
        return age.applyAsInt(person);
    }

    public boolean isFemale(int person) {
        return female.test(person);
    }

    public boolean has(int person, Role role) {
        return roles.code(person) == role.ordinal();
    }

    public int count(int household, Role role) {
        int count = 0;
        for (int i = 0; i < members.size(household); i++) {
            count += has(members.row(household, i), role) ? 1 : 0;
        }
        return count;
    }

    /** The number of a person's family in the household; 1 for whoever is in none. */
    @Internal
    public int family(int person) {
        return families == null || families.code(person) < 0 ? 1 : families.number(person);
    }

    /** The older partner or the lone parent of the first family, or else the oldest member. */
    public int head(int household) {
        int parent = oldest(household, person -> leadsFamily(person) && family(person) == 1);
        return parent >= 0 ? parent : oldest(household, person -> true);
    }

    /** The head's partner. */
    public int partner(int household) {
        int head = head(household);
        return oldest(household, person -> person != head && has(person, Role.PARTNER) && family(person) == 1);
    }

    /** A child's mother or father in the household; of two, the older. */
    public int parent(int child, boolean mother) {
        return has(child, Role.CHILD)
                ? oldest(people.householdOf()[child], person -> isParentOf(person, child) && isFemale(person) == mother)
                : -1;
    }

    /** False only where the population names birth parents, and this is not one of the child's. */
    public boolean mayBeBornTo(int child, int parent) {
        return lineage.size() < 3
                || lineage.get(isFemale(parent) ? 1 : 2)
                        .text(child)
                        .equals(lineage.get(0).text(parent));
    }

    /** The next older child in a child's household. Of twins, the earlier row counts as older. */
    int olderSibling(int child) {
        int household = people.householdOf()[child];
        int next = -1;
        for (int i = 0; i < members.size(household) && has(child, Role.CHILD); i++) {
            int other = members.row(household, i);
            boolean older = age(other) > age(child) || (age(other) == age(child) && other < child);
            if (older
                    && has(other, Role.CHILD)
                    && family(other) == family(child)
                    && (next < 0 || age(other) <= age(next))) {
                next = other;
            }
        }
        return next;
    }

    int birthOrder(int child) {
        int order = 0;
        for (int sibling = child; sibling >= 0; sibling = olderSibling(sibling)) {
            order++;
        }
        return order;
    }

    int youngerParent(int child) {
        if (!has(child, Role.CHILD)) {
            return -1;
        }
        int older = oldest(household(child), person -> isParentOf(person, child));
        int younger = oldest(
                household(child), person -> person != older && isParentOf(person, child) && has(person, Role.PARTNER));
        return younger >= 0 ? younger : older >= 0 ? older : head(household(child));
    }

    int respondent(int household) {
        return oldest(household, surveyed);
    }

    int household(int person) {
        return people.householdOf()[person];
    }

    int youngest(int household) {
        int youngest = members.row(household, 0);
        for (int i = 1; i < members.size(household); i++) {
            youngest = age(members.row(household, i)) < age(youngest) ? members.row(household, i) : youngest;
        }
        return youngest;
    }

    /** Whom somebody takes after: a child its mother, or else its father; of two partners, the later row the earlier. */
    @Internal
    public int model(int person) {
        if (has(person, Role.CHILD)) {
            int mother = parent(person, true);
            return mother >= 0 ? mother : parent(person, false);
        }
        return has(person, Role.PARTNER)
                ? oldest(
                        household(person),
                        other -> other < person && has(other, Role.PARTNER) && family(other) == family(person))
                : -1;
    }

    int oldest(int household, IntPredicate eligible) {
        int oldest = -1;
        for (int i = 0; i < members.size(household); i++) {
            int person = members.row(household, i);
            if (eligible.test(person) && (oldest < 0 || age(person) > age(oldest))) {
                oldest = person;
            }
        }
        return oldest;
    }

    private boolean isParentOf(int person, int child) {
        return leadsFamily(person) && family(person) == family(child);
    }

    private boolean leadsFamily(int person) {
        return has(person, Role.PARTNER) || has(person, Role.LONE_PARENT);
    }
}
