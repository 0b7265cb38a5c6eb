package townsfolk.core.audit;

import java.util.Collection;
import java.util.Set;
import java.util.stream.IntStream;
import townsfolk.core.measure.Recount;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * What a table says of the population in counts, beside what the population has.
 *
 * @param partial the dimensions in whose column somebody has no value
 */
record Statement(Unit unit, Table counts, double[] result, Set<String> partial) {
    static Statement of(Recount recount) {
        return new Statement(
                recount.claim().target().unit(),
                recount.table().with(recount.published()),
                recount.result(),
                recount.partial());
    }

    String name() {
        return counts.name();
    }

    /** Whether every dimension but these has a category for everybody. Tables of households leave institutions out. */
    boolean coversAllBesides(Collection<String> names) {
        return counts.dimensions().stream()
                .filter(side -> !names.contains(side.name()))
                .allMatch(side -> !partial.contains(side.name())
                        && IntStream.range(0, side.categoryOfLevel().length)
                                .allMatch(level -> side.category(level) >= 0 || isInstitution(side, level)));
    }

    private boolean isInstitution(Dimension side, int level) {
        return unit == Unit.HOUSEHOLD
                && side.name().equals(HouseholdType.ATTRIBUTE.name())
                && level == HouseholdType.INSTITUTIONAL.ordinal();
    }

    /** The sums of some figures for each cell by block, leaving out block -1 and the cells that the table does not know. */
    double[] sums(double[] figures, int[] blockOfCell, int blocks) {
        double[] sums = new double[blocks];
        for (int cell = 0; cell < figures.length; cell++) {
            if (blockOfCell[cell] >= 0 && isKnown(cell)) {
                sums[blockOfCell[cell]] += figures[cell];
            }
        }
        return sums;
    }

    boolean isKnown(int cell) {
        return !Double.isNaN(counts.values()[cell]);
    }
}
