package townsfolk.households;

import java.util.List;
import java.util.Set;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Derived.Whose;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.seating.MemberColumns;

/**
 * A table that households are built from.
 *
 * @param hard whether it gives way only where nothing can meet it
 * @param weight otherwise, how much its errors count
 */
public record Evidence(Table table, boolean hard, double weight) {
    /** The part of the method that a table or rule speaks to. */
    public enum Use {
        /** Persons by role, or in institutions. */
        ROLES,
        /** Households by make-up. */
        KINDS,
        /** Households by their head or partners. */
        HEADS,
        /** Children by their parents or siblings. */
        CHILDREN;

        public Unit unit() {
            return this == ROLES || this == CHILDREN ? Unit.PERSON : Unit.HOUSEHOLD;
        }

        /** Whether this part of the method can tell a dimension's categories apart. */
        public boolean sees(Dimension side) {
            if (side.name().equals(MemberColumns.HOUSEHOLD_TYPE)) {
                return true;
            }
            return !side.name().startsWith(Derived.HOUSEHOLD)
                    && !Set.of(Whose.OLDEST, Whose.YOUNGEST, Whose.YOUNGER_PARENT, Whose.OLDER_SIBLING)
                            .contains(Whose.of(side.name()))
                    && !side.name().equals(Generations.ATTRIBUTE.name())
                    && !(this == ROLES && MemberColumns.isOfChild(side.name()));
        }

        /** What follows from the dimensions. The sex of a lone parent is part of a household's make-up. */
        public static Use of(List<Dimension> dimensions, Traits traits) {
            List<String> names = dimensions.stream().map(Dimension::name).toList();
            if (names.contains(Role.ATTRIBUTE.name()) || names.contains(MemberColumns.HOUSEHOLD_TYPE)) {
                return ROLES;
            }
            if (names.stream().anyMatch(MemberColumns::isOfChild)) {
                return CHILDREN;
            }
            boolean loneParents = dimensions.stream()
                    .anyMatch(side -> side.name().equals(HouseholdType.ATTRIBUTE.name())
                            && side.size() == 1
                            && side.isSingleLevels()
                            && side.category(HouseholdType.LONE_PARENT.ordinal()) == 0);
            String settled = loneParents ? Derived.HEAD + traits.sex() : "";
            boolean heads = names.stream().anyMatch(name -> MemberColumns.isOfHead(name) && !name.equals(settled));
            List<String> ofMembers = names.stream()
                    .filter(name -> Whose.of(name) != Whose.OWN || MemberColumns.isOfHead(name))
                    .toList();
            // Matching knows no oldest or youngest, so counting takes such a table by classes of age.
            boolean byAges = ofMembers.stream().allMatch(name -> MemberColumns.isAgeOfMember(name, traits.age()))
                    && !ofMembers.stream().allMatch(MemberColumns::isOfHead);
            return heads && !byAges ? HEADS : KINDS;
        }
    }

    /** The dimension of a table of roles that people are divided over. */
    public static String subjectOfRoles(Table table) {
        return MemberColumns.subjectOfRoles(table);
    }
}
