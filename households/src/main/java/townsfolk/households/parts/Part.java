package townsfolk.households.parts;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Some of a region's zones as a region of their own, whose zones are numbered anew. */
public final class Part {
    private final String zone;
    private final int[] zones;
    private final int[] rows;
    private final double share;
    private final Population people;

    /** Takes the zones in rising order, and the rows of each zone's persons. */
    public Part(Population whole, int[] zones, Buckets residents) {
        this.zones = zones;
        zone = whole.zone();
        rows = IntStream.of(zones)
                .flatMap(own -> IntStream.of(residents.rows(own)))
                .toArray();
        share = (double) rows.length / whole.persons().size();
        Levels all = whole.persons().levels(zone);
        Attribute own = Attribute.of(
                zone,
                IntStream.of(zones).mapToObj(all.attribute().levels()::get).toList());
        Frame persons = whole.persons().without(zone).select(rows);
        people = Population.of(
                zone,
                whole.traits(),
                persons.with(Levels.of(own, rows.length, row -> Arrays.binarySearch(zones, all.code(rows[row])))));
    }

    public Population people() {
        return people;
    }

    /** Its persons' rows in the region. */
    int[] rows() {
        return rows;
    }

    public List<Dimension> narrow(List<Dimension> sides) {
        return sides.stream().map(side -> isOfZones(side) ? narrow(side) : side).toList();
    }

    private boolean isOfZones(Dimension side) {
        return Derived.attributeIn(side.name()).equals(zone);
    }

    private Dimension narrow(Dimension side) {
        int[] kept = kept(side);
        return new Dimension(
                side.name(),
                people.persons().levels(zone).attribute(),
                IntStream.of(kept).mapToObj(side.categories()::get).toList(),
                IntStream.of(zones)
                        .map(own -> side.category(own) < 0 ? -1 : Arrays.binarySearch(kept, side.category(own)))
                        .toArray(),
                side.restricts());
    }

    /** The categories that the part has. Where that is none, the first stays without a zone, as no table is empty. */
    private int[] kept(Dimension side) {
        if (!isOfZones(side)) {
            return IntStream.range(0, side.size()).toArray();
        }
        int[] kept = IntStream.of(zones)
                .map(side::category)
                .filter(category -> category >= 0)
                .sorted()
                .distinct()
                .toArray();
        return kept.length > 0 ? kept : new int[1];
    }

    /**
     * A table's cells for these zones. Of a count that takes in other zones too, the part gets its share.
     *
     * @param everyone the region's persons by some of the table's dimensions, which say what that share is
     */
    public Table narrow(Table table, Table everyone) {
        Table all = cut(everyone);
        double[] own = all.count(people.persons());
        Table part = cut(table);
        IntUnaryOperator rowOf = part.cellsIn(all);
        for (int cell = 0; cell < part.values().length && !table.shares(); cell++) {
            int row = rowOf.applyAsInt(cell);
            part.values()[cell] *= all.values()[row] > 0 ? own[row] / all.values()[row] : share;
        }
        return part;
    }

    private Table cut(Table table) {
        double[] values = IntStream.of(cells(table))
                .mapToDouble(cell -> table.values()[cell])
                .toArray();
        return new Table(table.name(), table.origin(), narrow(table.dimensions()), values, table.shares());
    }

    /** The cells of a table of the region that the part has, in its own order. */
    int[] cells(Table table) {
        int[] cells = {0};
        for (Dimension side : table.dimensions()) {
            int[] kept = kept(side);
            int[] outer = cells;
            cells = new int[outer.length * kept.length];
            Arrays.setAll(cells, cell -> outer[cell / kept.length] * side.size() + kept[cell % kept.length]);
        }
        return cells;
    }
}
