package townsfolk.households.matching;

import java.util.List;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Derived.Whose;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.table.Dimension;
import townsfolk.households.seating.Catalogue;
import townsfolk.households.seating.MemberColumns;

/**
 * Sorts households, or their children, into the cells of a table or rule.
 *
 * @param ofChildren whether it is of each child rather than of the household
 */
record FamilyCells(boolean ofChildren, Dimension[] sides, Probe[] probes) {
    /** Reads a column's code for a household, or for the child in one of its slots. */
    interface Probe {
        int code(FamilySlots family, int slot);
    }

    static FamilyCells of(List<Dimension> dimensions, HomeSlots homes, Frame persons) {
        return new FamilyCells(
                dimensions.stream().anyMatch(side -> MemberColumns.isOfChild(side.name())),
                dimensions.toArray(Dimension[]::new),
                dimensions.stream()
                        .map(side -> probe(side.name(), homes, persons))
                        .toArray(Probe[]::new));
    }

    private static Probe probe(String column, HomeSlots homes, Frame persons) {
        if (MemberColumns.gap(column) >= 0) {
            List<Probe> gaps = List.of(
                    (family, slot) -> family.ageGap(),
                    FamilySlots::motherGap,
                    FamilySlots::fatherGap,
                    FamilySlots::siblingGap);
            return gaps.get(MemberColumns.gap(column));
        }
        if (Catalogue.columnNames().contains(column)) {
            Levels ofKinds = homes.seating().catalogue().columns().levels(column);
            return (family, slot) -> ofKinds.code(homes.kind(family.home));
        }
        Levels values = persons.levels(Derived.attributeIn(column));
        Whose whose = Whose.of(column);
        return (family, slot) -> {
            int member = family.slot(whose, slot);
            return member < 0 ? Levels.NONE : values.code(homes.person(member));
        };
    }

    /** The first slot to look at in a family. For the household as a whole, that is its last leader's. */
    int from(FamilySlots family) {
        return ofChildren ? family.firstChild : family.firstChild - 1;
    }

    int to(FamilySlots family) {
        return ofChildren ? family.firstOther : family.lodges() ? 0 : family.firstChild;
    }

    /** The cell for a slot of a family, or -1. */
    int cell(FamilySlots family, int slot) {
        int cell = 0;
        for (int d = 0; d < sides.length; d++) {
            int category = sides[d].category(probes[d].code(family, slot));
            if (category < 0) {
                return -1;
            }
            cell = cell * sides[d].size() + category;
        }
        return cell;
    }
}
