package townsfolk.households.imitation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.households.mending.Mending;
import townsfolk.households.sample.Sample;
import townsfolk.ipf.Partition;

/**
 * Makes a population like a sample in what its tables leave open. It lowers the relative entropy of many small tables
 * to the sample's, by swaps that change no table of the recipe: first of people's places, then of each column's values.
 *
 * @param mending what is free to change
 * @param moves which people may still change places
 */
public record Imitation(Sample sample, Mending mending, Moves moves, Origin origin) {
    /** Who may take another's place in a household. */
    public enum Moves {
        NOBODY,
        /** For people whose roles were given before they were housed. */
        WITHIN_ROLES,
        ANYBODY
    }

    public Population apply(Population given, List<Kept> tables, UniformRandomProvider random) {
        Derived known = new Derived(mending.completed(given));
        List<Kept> kept = tables.stream().map(table -> table.present(known)).toList();
        Population housed = given;
        if (moves != Moves.NOBODY && sample.knowsMembers()) {
            housed = Rehousing.apply(given, Rehousing.of(this, mending.stored(given), kept, random));
        }
        return mending.change(housed, people -> deal(people, kept, random));
    }

    private void deal(Population people, List<Kept> kept, UniformRandomProvider random) {
        Lessons lessons = new Lessons(sample, people, kept);
        Derived derived = new Derived(people, mending.formulas());
        Map<Counter, Set<String>> habits = lessons.counters(Habits::ofValues);
        for (Unit unit : Unit.values()) {
            for (String name : mending.free().getOrDefault(unit, List.of())) {
                List<Counter> own = habits.keySet().stream()
                        .filter(habit -> requireNonNull(habits.get(habit)).contains(name))
                        .toList();
                if (!own.isEmpty() && !name.equals(people.traits().age())) {
                    deal(lessons, derived, unit, people.frame(unit).levels(name), own, kept, random);
                }
            }
        }
    }

    /** Rows that agree in a table's other sides swap freely, unless it sees them through their households. */
    private void deal(
            Lessons lessons,
            Derived derived,
            Unit unit,
            Levels column,
            List<Counter> habits,
            List<Kept> kept,
            UniformRandomProvider random) {
        Sweeps sweeps = new Sweeps();
        List<Dimension> alike = new ArrayList<>();
        List<Counter> watched = new ArrayList<>();
        for (Kept table : kept) {
            List<Dimension> touched = table.touched(derived, List.of(column));
            boolean pooled = table.unit() == unit;
            if (pooled && !touched.isEmpty()) {
                table.sides().stream().filter(side -> !touched.contains(side)).forEach(alike::add);
            }
            if (touched.stream().anyMatch(side -> !pooled || !side.name().equals(column.name()))) {
                watched.add(table.counter(lessons.kin.people, derived, sweeps));
            }
        }
        Trade trade = new Trade(lessons.kin, unit, List.of(column), habits, watched, home -> false);
        Buckets pools = pools(lessons, derived, unit, column, alike);
        sweeps.run(column.size(), !watched.isEmpty(), heat -> trade.sweep(pools, heat, random, (row, other) -> {}));
    }

    private Buckets pools(Lessons lessons, Derived derived, Unit unit, Levels column, List<Dimension> alike) {
        Partition pools = new Partition(column.size());
        for (Dimension side : alike) {
            IntUnaryOperator codes = derived.reader(unit, side.name());
            pools.refine(side.size() + 1, row -> side.category(codes.applyAsInt(row)) + 1, origin);
        }
        IntPredicate movable = lessons.isPrivate(unit).and(row -> column.code(row) != Levels.NONE);
        return new Buckets(column.size(), pools.count(), row -> movable.test(row) ? pools.of(row) : -1);
    }
}
