package townsfolk.households.imitation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * Moves the values of one free column between rows that no table tells apart, so that they go with the rest of the
 * household as in the sample.
 */
final class Redealing {
    private Redealing() {}

    /** Changes one of the common columns of a parcel in place. */
    static void run(Bench bench, int index) {
        Common common = bench.lessons().common;
        Population people = bench.kin().people;
        Unit unit = common.columns().get(index).unit();
        Levels column = common.columns().get(index).in(people);
        List<Dimension> zonal = new ArrayList<>();
        List<Dimension> other = new ArrayList<>();
        List<Kept> watched = new ArrayList<>();
        for (Kept table : bench.tables()) {
            List<Dimension> touched = table.touched(bench.derived(), List.of(column));
            boolean pooled = table.unit() == unit;
            if (pooled && !touched.isEmpty()) {
                boolean byZone = Table.isBySingle(table.sides(), people.zone());
                table.sides().stream().filter(side -> !touched.contains(side)).forEach((byZone ? zonal : other)::add);
            }
            // Pools do not keep a table that sees the column through kin or the household.
            if (touched.stream().anyMatch(side -> !pooled || !side.name().equals(column.name()))) {
                watched.add(table);
            }
        }
        Function<List<Dimension>, Fellows> pools = sides -> Fellows.of(bench.derived(), unit, column, sides);
        Fellows all = pools.apply(Stream.concat(zonal.stream(), other.stream()).toList());
        int[] values = bench.kin().values[index];
        Counter habits = bench.lessons().ofValues(bench.kin(), index);
        Trade trade = new Trade(
                bench,
                new Trade.Goods(unit, List.of(values), List.of(column)),
                List.of(habits),
                new Guard(bench, watched, home -> false));
        Runnable gather = () -> {};
        if (unit == Unit.PERSON && common.housed()) {
            Gathering.Alike alike =
                    new Gathering.Alike(all, zonal.isEmpty() ? all : pools.apply(zonal), pools.apply(other));
            gather = new Gathering(bench, column, values, habits, trade, alike)::sweep;
        }
        for (int sweep = 0; sweep < bench.sweeps(); sweep++) {
            gather.run();
            trade.sweep(sweep, all.rows());
        }
    }
}
