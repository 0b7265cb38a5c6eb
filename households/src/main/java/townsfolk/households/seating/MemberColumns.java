package townsfolk.households.seating;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Derived.Whose;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Role;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Tells from a column's name which members of a household it is about. */
public final class MemberColumns {
    public static final String HOUSEHOLD_TYPE = Derived.HOUSEHOLD + HouseholdType.ATTRIBUTE.name();
    /** The gap of a couple, then those of a child. */
    public static final List<Attribute> GAPS =
            List.of(Derived.AGE_GAP, Derived.MOTHER_GAP, Derived.FATHER_GAP, Derived.SIBLING_GAP);

    private MemberColumns() {}

    /** The column's place in {@link #GAPS}, or -1. */
    public static int gap(String column) {
        return GAPS.stream().map(Attribute::name).toList().indexOf(column);
    }

    public static boolean isOfHead(String column) {
        Whose whose = Whose.of(column);
        return whose == Whose.HEAD || whose == Whose.PARTNER || column.equals(Derived.AGE_GAP.name());
    }

    public static boolean isOfChild(String column) {
        Whose whose = Whose.of(column);
        return whose == Whose.MOTHER || whose == Whose.FATHER || gap(column) > 0;
    }

    public static String subjectOfRoles(Table table) {
        return table.dimension(Role.ATTRIBUTE.name()).isPresent() ? Role.ATTRIBUTE.name() : HOUSEHOLD_TYPE;
    }

    /** Whether it is the age of the head, the partner, the oldest or the youngest, which a make-up can settle. */
    public static boolean isAgeOfMember(String column, String age) {
        return Stream.of(Whose.HEAD, Whose.PARTNER, Whose.OLDEST, Whose.YOUNGEST)
                .anyMatch(whose -> whose.column(age).equals(column));
    }

    /** Whether a side of a table of persons tells one type of private household from another. */
    public static boolean tellsPrivateTypes(Dimension side) {
        return side.name().equals(HOUSEHOLD_TYPE)
                && IntStream.range(0, HouseholdType.INSTITUTIONAL.ordinal())
                        .anyMatch(type -> side.category(type) != side.category(0));
    }

    /** Whether a side of a table of persons has a category for those in institutions. */
    public static boolean countsInstitutions(Dimension side) {
        return side.name().equals(HOUSEHOLD_TYPE) && side.category(HouseholdType.INSTITUTIONAL.ordinal()) >= 0;
    }
}
