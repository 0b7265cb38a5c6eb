package townsfolk.core.population;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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

    // Sets of roles, with a bit for each code after that of none. Kin are looked up millions of times, and without
    // lambdas.

    private static final int PARTNERS = 2 << Role.PARTNER.ordinal();
    private static final int LEADERS = PARTNERS | (2 << Role.LONE_PARENT.ordinal());
    private static final int NOBODY = -1;

    private final Population people;
    private final Buckets members;
    private final Levels roles;
    private final Levels ages;
    /** By the code of age, after that of none. */
    private final int[] years;

    private final Levels sexes;
    private final int female;

    private final List<Column> lineage;

    private final IntPredicate surveyed;
    private final @Nullable Levels families;
    private int @Nullable [] ownRows;

    public Relatives(Population people) {
        this.people = people;
        members = people.members();
        roles = people.persons().levels(Role.ATTRIBUTE.name());
        lineage = lineage(people);
        families = families(people).orElse(null);
        Traits traits = people.traits();
        ages = columnOrBlank(traits.age());
        years = IntStream.concat(IntStream.of(0), IntStream.of(years(ages.attribute())))
                .toArray();
        sexes = columnOrBlank(traits.sex());
        female = sexes.attribute().code(traits.female());
        surveyed = people.persons().find(RESPONDENT.name()).orElse(null) instanceof Levels marks
                ? hasLevel(marks, marks.attribute().code("yes"))
                : person -> false;
    }

    /** The column that numbers each household's families. Otherwise one of that name is the user's own. */
    @Internal
    public static Optional<Levels> families(Population people) {
        return people.households().find(FAMILIES.name()).isPresent()
                        && people.persons().find(FAMILY.name()).orElse(null) instanceof Levels numbers
                        && numbers.attribute().isNumeric()
                ? Optional.of(numbers)
                : Optional.empty();
    }

    /** The ids of persons, their mothers and their fathers; or none, unless the population has all three. */
    @Internal
    public static List<Column> lineage(Population people) {
        List<Column> ids = Stream.of(Population.PERSON_ID, Population.MOTHER_ID, Population.FATHER_ID)
                .flatMap(name -> people.persons().find(name).stream())
                .toList();
        return ids.size() < 3 ? List.of() : ids;
    }

    /** For people who are away from their own rows: has {@link #model} go by those, as the array is at each moment. */
    @Internal
    public void orderBy(int[] rows) {
        ownRows = rows;
    }

    /** Each level of age in years. A band counts as its middle, and an open one as its bound. */
    public static int[] years(Attribute ages) {
        Map<String, Band> bands = Band.parseAll(ages.levels());
        return ages.levels().stream()
                .map(level -> bands.getOrDefault(level, new Band(0, 0)))
                .mapToInt(band -> band.high() == Band.OPEN ? band.low() : (Math.max(0, band.low()) + band.high()) / 2)
                .toArray();
    }

    private Levels columnOrBlank(String name) {
        return people.persons().find(name).orElse(null) instanceof Levels column
                ? column
                : new Levels(Attribute.of(name, List.of()), people.persons().size());
    }

    private static IntPredicate hasLevel(Levels column, int code) {
        return person -> code >= 0 && column.code(person) == code;
    }

    public Buckets members() {
        return members;
    }

    public int age(int person) {
        return years[ages.code(person) + 1];
    }

    public boolean isFemale(int person) {
        return female >= 0 && sexes.code(person) == female;
    }

    public boolean has(int person, Role role) {
        return roles.code(person) == role.ordinal();
    }

    /** The ordinal of a person's role, or {@link Levels#NONE}. */
    @Internal
    public int role(int person) {
        return roles.code(person);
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
        if (members.size(household) == 1) {
            return members.row(household, 0);
        }
        int parent = oldest(household, LEADERS, 1, NOBODY);
        return parent >= 0 ? parent : oldest(household);
    }

    /** The head's partner. */
    public int partner(int household) {
        return partner(household, head(household));
    }

    /** The same where the head is known. A head who leads no family spares the search. */
    int partner(int household, int head) {
        return head >= 0 && isAmong(head, LEADERS) ? oldest(household, PARTNERS, 1, head) : NOBODY;
    }

    /** A child's mother or father in the household; of two, the older. */
    public int parent(int child, boolean mother) {
        if (!has(child, Role.CHILD)) {
            return -1;
        }
        int household = household(child);
        int parent = -1;
        for (int i = 0, size = members.size(household); i < size; i++) {
            int person = members.row(household, i);
            if (isAmong(person, LEADERS) && isFemale(person) == mother && family(person) == family(child)) {
                parent = older(parent, person);
            }
        }
        return parent;
    }

    /** False only where the population names birth parents, and this is not one of the child's. */
    public boolean mayBeBornTo(int child, int parent) {
        return lineage.isEmpty()
                || lineage.get(isFemale(parent) ? 1 : 2)
                        .text(child)
                        .equals(lineage.get(0).text(parent));
    }

    /** The next older child in a child's household. Of twins, the earlier row counts as older. */
    int olderSibling(int child) {
        if (!has(child, Role.CHILD)) {
            return -1;
        }
        int household = household(child);
        int own = age(child);
        int next = -1;
        for (int i = 0, size = members.size(household); i < size; i++) {
            int other = members.row(household, i);
            if (has(other, Role.CHILD)
                    && (age(other) > own || (age(other) == own && other < child))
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
        int older = oldest(household(child), LEADERS, family(child), NOBODY);
        int younger = oldest(household(child), PARTNERS, family(child), older);
        return younger >= 0 ? younger : older >= 0 ? older : head(household(child));
    }

    int respondent(int household) {
        int respondent = -1;
        for (int i = 0; i < members.size(household); i++) {
            int person = members.row(household, i);
            respondent = surveyed.test(person) ? older(respondent, person) : respondent;
        }
        return respondent;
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
        int model = -1;
        int household = household(person);
        for (int i = 0, size = has(person, Role.PARTNER) ? members.size(household) : 0; i < size; i++) {
            int other = members.row(household, i);
            boolean earlier = ownRows == null ? other < person : ownRows[other] < ownRows[person];
            if (earlier && has(other, Role.PARTNER) && family(other) == family(person)) {
                model = older(model, other);
            }
        }
        return model;
    }

    int oldest(int household) {
        int oldest = -1;
        for (int i = 0; i < members.size(household); i++) {
            oldest = older(oldest, members.row(household, i));
        }
        return oldest;
    }

    /** The oldest of a family's members in some roles, but for one. */
    private int oldest(int household, int among, int family, int except) {
        int oldest = -1;
        for (int i = 0, size = members.size(household); i < size; i++) {
            int person = members.row(household, i);
            if (isAmong(person, among) && person != except && family(person) == family) {
                oldest = older(oldest, person);
            }
        }
        return oldest;
    }

    /** Of two who are as old, the first, who may be nobody. */
    private int older(int first, int second) {
        return first < 0 || age(second) > age(first) ? second : first;
    }

    private boolean isAmong(int person, int some) {
        return (some & (1 << (roles.code(person) + 1))) != 0;
    }
}
