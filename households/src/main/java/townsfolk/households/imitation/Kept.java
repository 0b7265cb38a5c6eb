package townsfolk.households.imitation;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** A table or rule whose counts imitation must leave as they are. */
public record Kept(Unit unit, List<Dimension> sides) {
    static final Origin ORIGIN = new Origin("the sample", 0);

    /** Summed over all other sides. */
    Kept only(Predicate<Dimension> wanted) {
        return new Kept(unit, sides.stream().filter(wanted).toList());
    }

    /** The sides that a change of these columns can touch. */
    List<Dimension> touched(Derived derived, Collection<Levels> columns) {
        return sides.stream()
                .filter(side -> !Collections.disjoint(derived.sources(unit, side.name()), columns))
                .toList();
    }

    /** Whether it sees nothing but some of these columns. */
    boolean isWithin(Unit of, Collection<String> names) {
        return unit == of && sides.stream().map(Dimension::name).allMatch(names::contains);
    }

    int size() {
        return sides.stream().mapToInt(Dimension::size).reduce(1, Math::multiplyExact);
    }

    /** Each row's cell as its columns are at that moment, or -1. */
    IntUnaryOperator cells(Derived derived) {
        return Table.cellsBy(sides, name -> derived.reader(unit, name));
    }

    /** The same in a sample, where a row is in none if an unknown age or sex in its household could decide its cell. */
    IntUnaryOperator cellsInSample(Population sample, Derived derived) {
        IntUnaryOperator cells = cells(derived);
        List<Levels> read = sides.stream()
                .filter(side -> sample.frame(unit).find(side.name()).isEmpty())
                .flatMap(side -> derived.sources(unit, side.name()).stream())
                .filter(column -> IntStream.range(0, column.size()).anyMatch(row -> column.code(row) >= 0))
                .toList();
        BitSet unknown = new BitSet();
        int[] homes = sample.householdOf();
        for (Levels column : read) {
            IntStream.range(0, homes.length)
                    .filter(row -> column.code(row) < 0)
                    .forEach(row -> unknown.set(homes[row]));
        }
        return row -> unknown.get(unit == Unit.PERSON ? homes[row] : row) ? -1 : cells.applyAsInt(row);
    }
}
