package townsfolk.households.imitation;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * A table or rule that imitation must leave as it is.
 *
 * @param exactly whether no cell may drift even for a while, as in a rule or a table by zone
 */
public record Kept(Unit unit, List<Dimension> sides, boolean exactly) {

    /** Without the columns that later steps add. */
    Kept present(Derived known) {
        return new Kept(
                unit,
                sides.stream().filter(side -> known.has(unit, side.name())).toList(),
                exactly);
    }

    /** The sides that a change of these columns can touch. */
    List<Dimension> touched(Derived derived, Collection<Levels> columns) {
        return sides.stream()
                .filter(side -> !Collections.disjoint(derived.sources(unit, side.name()), columns))
                .toList();
    }

    /** Whether it sees nothing of a person but their own columns, wherever they live in their zone. */
    boolean isOfPersonsAlone(Frame persons) {
        return unit == Unit.PERSON
                && sides.stream()
                        .map(Dimension::name)
                        .allMatch(name -> persons.names().contains(name) && !Rehousing.PLACES.contains(name));
    }

    Counter counter(Population people, Derived derived, Sweeps sweeps) {
        boolean own = unit == Unit.PERSON
                && people.persons()
                        .names()
                        .containsAll(sides.stream().map(Dimension::name).toList());
        return Counter.keeping(
                unit,
                own,
                Table.cellsBy(sides, name -> derived.reader(unit, name)),
                sides.stream().mapToInt(Dimension::size).reduce(1, (a, b) -> a * b),
                IntStream.range(0, people.frame(unit).size()),
                exactly ? () -> Counter.FORBIDDEN : sweeps::stiffness);
    }
}
