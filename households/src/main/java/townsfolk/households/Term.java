package townsfolk.households;

import java.util.List;
import townsfolk.core.table.Dimension;

/**
 * Sorts households, or their children, into the cells of a table or rule.
 *
 * @param ofChildren whether it is of each child rather than of the household
 */
record Term(boolean ofChildren, Dimension[] sides, Family.Probe[] probes) {
    static Term of(List<Dimension> dimensions, Family family) {
        return new Term(
                dimensions.stream().anyMatch(side -> Family.isOfChild(side.name())),
                dimensions.toArray(Dimension[]::new),
                dimensions.stream().map(side -> family.probe(side.name())).toArray(Family.Probe[]::new));
    }

    /** The first slot to look at in the family in view. For the household as a whole, that is its last leader's. */
    int from(Family family) {
        return ofChildren ? family.firstChild() : family.firstChild() - 1;
    }

    int to(Family family) {
        return ofChildren ? family.firstOther() : family.firstChild();
    }

    /** The cell for a slot of the family in view, or -1. */
    int cell(int slot) {
        int cell = 0;
        for (int d = 0; d < sides.length; d++) {
            int category = sides[d].category(probes[d].code(slot));
            if (category < 0) {
                return -1;
            }
            cell = cell * sides[d].size() + category;
        }
        return cell;
    }
}
