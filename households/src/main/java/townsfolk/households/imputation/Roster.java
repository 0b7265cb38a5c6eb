package townsfolk.households.imputation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;

/**
 * Households as runs of rows: the respondent, the partner, the children from the oldest down, and then the others. A
 * respondent who is a grown child is followed by the parents, the older first, and then by the siblings. The
 * households being built and those of a sample share this form, so that a condition means the same in both.
 */
final class Roster {
    private static final HouseholdType[] TYPES = HouseholdType.values();
    private static final Role[] ROLES = Role.values();

    private final int[] starts;
    private final int[] householdOf;
    private final Frame persons;
    private final Frame households;
    private final Traits traits;
    private final Levels types;
    private final Levels others;
    private final Levels stated;
    private final boolean drawsRoles;
    private final Levels ages;
    private final Levels sexes;
    private final int[] years;
    private final int female;

    /**
     * The households have a type, a number of others and the respondent's role, which like any other value may be still
     * to come. Unless roles are drawn, a respondent without one leads the family.
     */
    Roster(int[] sizes, Frame persons, Frame households, Traits traits, boolean drawsRoles) {
        starts = new int[sizes.length + 1];
        Arrays.setAll(starts, household -> household == 0 ? 0 : starts[household - 1] + sizes[household - 1]);
        householdOf = householdOf(sizes);
        this.persons = persons;
        this.households = households;
        this.traits = traits;
        types = households.levels(HouseholdType.ATTRIBUTE.name());
        others = households.levels(Derived.OTHERS.name());
        stated = households.levels(Draw.RESPONDENT_ROLE.name());
        this.drawsRoles = drawsRoles;
        ages = persons.levels(traits.age());
        sexes = persons.levels(traits.sex());
        years = Relatives.years(ages.attribute());
        female = sexes.attribute().code(traits.female());
    }

    static int[] householdOf(int[] sizes) {
        int[] homes = new int[IntStream.of(sizes).sum()];
        for (int household = 0, row = 0; household < sizes.length; row += sizes[household++]) {
            Arrays.fill(homes, row, row + sizes[household], household);
        }
        return homes;
    }

    Frame frame(Unit unit) {
        return unit == Unit.PERSON ? persons : households;
    }

    Traits traits() {
        return traits;
    }

    int household(int person) {
        return householdOf[person];
    }

    int[] respondents() {
        return Arrays.copyOf(starts, households.size());
    }

    /** The rows of everyone who lives with these respondents, and their own. */
    int[] members(int... respondents) {
        int[] rows = new int[IntStream.of(respondents).map(this::size).sum()];
        int next = 0;
        for (int first : respondents) {
            for (int person = first; person < first + size(first); person++) {
                rows[next++] = person;
            }
        }
        return rows;
    }

    int respondent(int person) {
        return starts[householdOf[person]];
    }

    int size(int person) {
        return starts[householdOf[person] + 1] - respondent(person);
    }

    @Nullable
    HouseholdType type(int person) {
        int code = types.code(householdOf[person]);
        return code < 0 ? null : TYPES[code];
    }

    /** How many in the household are partners, a lone parent or a single. */
    int leaders(int person) {
        HouseholdType type = type(person);
        if (type == HouseholdType.COUPLE || type == HouseholdType.COUPLE_WITH_CHILDREN) {
            return 2;
        }
        return type == HouseholdType.OTHER ? 0 : 1;
    }

    /** Whether the household's respondent is a grown child. */
    boolean asksChild(int person) {
        return stated.code(householdOf[person]) == Role.CHILD.ordinal();
    }

    /** The row at which the household's leaders begin. */
    int firstLeader(int person) {
        return respondent(person) + (asksChild(person) ? 1 : 0);
    }

    boolean hasChildren(int person) {
        return type(person) == HouseholdType.COUPLE_WITH_CHILDREN || type(person) == HouseholdType.LONE_PARENT;
    }

    /** How many in the household have the role other, or -1 while that is open. */
    int others(int person) {
        return others.code(householdOf[person]);
    }

    int children(int person) {
        return size(person) - leaders(person) - others(person);
    }

    /** What the person is to the respondent, who is none of the kinds. */
    @Nullable
    Member member(int person) {
        int seat = person - respondent(person);
        if (seat == 0) {
            return null;
        }
        int leaders = leaders(person);
        if (asksChild(person) && seat < size(person) - others(person)) {
            return seat > leaders ? Member.SIBLING : seat == 1 ? Member.PARENT : Member.SECOND_PARENT;
        }
        if (seat < leaders) {
            return Member.PARTNER;
        }
        if (seat >= size(person) - others(person)) {
            return leaders == 0 ? Member.FLATMATE : Member.OTHER;
        }
        return seat == leaders ? Member.FIRST_CHILD : Member.NEXT_CHILD;
    }

    Role role(int person) {
        Member member = member(person);
        if (member == null && stated.code(householdOf[person]) >= 0) {
            return ROLES[stated.code(householdOf[person])];
        }
        return member == null || member == Member.PARENT ? leadingRole(person) : member.role();
    }

    /** Whether someone's role is settled. */
    boolean hasRole(int person) {
        return stated.code(householdOf[person]) >= 0 || (type(person) != null && !(drawsRoles && hasChildren(person)));
    }

    /** The role of a respondent who is no child, in a household of this type. */
    Role leadingRole(int person) {
        return switch (leaders(person)) {
            case 0 -> Role.OTHER;
            case 1 -> hasChildren(person) ? Role.LONE_PARENT : Role.SINGLE;
            default -> Role.PARTNER;
        };
    }

    /** 1 for the oldest child, and 0 for someone who is no child or whose siblings come in no order. */
    int birthOrder(int person) {
        return role(person) == Role.CHILD && !asksChild(person) ? person - respondent(person) - leaders(person) + 1 : 0;
    }

    /** Age in years, or -1 where there is nobody or no age yet. */
    int age(int person) {
        return person < 0 || ages.code(person) < 0 ? -1 : years[ages.code(person)];
    }

    boolean hasSex(int person) {
        return sexes.code(person) >= 0;
    }

    boolean isFemale(int person) {
        return female >= 0 && sexes.code(person) == female;
    }
}
