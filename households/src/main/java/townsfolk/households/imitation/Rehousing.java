package townsfolk.households.imitation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.input.Origin;
import townsfolk.core.measure.HouseholdCheck;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.ipf.Partition;

/** Lets people of one zone and sex change places, so that the ages in each household are like the sample's. */
final class Rehousing {
    /** The columns that go with a place in a household, and not with the person in it. */
    static final Set<String> PLACES = Set.of(Role.ATTRIBUTE.name(), Relatives.FAMILY.name());

    private static final int YEARS = 10;

    private Rehousing() {}

    /** For each row of a population without formulas' columns, the row of the person who should have its place. */
    static int[] of(Imitation imitation, Population given, List<Kept> kept, UniformRandomProvider random) {
        Population people = given;
        List<Levels> columns = new ArrayList<>();
        Set<String> same = Set.of(given.zone(), given.traits().sex());
        for (Column column : given.persons().columns()) {
            if (column instanceof Levels old && !PLACES.contains(old.name()) && !same.contains(old.name())) {
                columns.add(Levels.of(old.attribute(), old.size(), old::code));
                people = people.with(Unit.PERSON, columns.get(columns.size() - 1));
            }
        }
        Lessons lessons = new Lessons(imitation.sample(), people, kept);
        Derived derived = new Derived(people, imitation.mending().formulas());
        Population working = people;
        Sweeps sweeps = new Sweeps();
        List<Counter> tables = kept.stream()
                .filter(table -> !table.isOfPersonsAlone(working.persons())
                        && !table.touched(derived, columns).isEmpty())
                .map(table -> table.counter(working, derived, sweeps))
                .toList();
        // A loaded column cannot be dealt again, so only its people's places can make it like the sample's.
        List<String> free = imitation.mending().free().getOrDefault(Unit.PERSON, List.of());
        List<Counter> habits = new ArrayList<>(lessons.counters(Habits::ofAges).keySet());
        if (columns.stream().anyMatch(column -> !free.contains(column.name()))) {
            habits.addAll(lessons.counters(Habits::ofValues).keySet());
        }
        HouseholdCheck check =
                new HouseholdCheck(people, derived, imitation.mending().bounds());
        Trade trade = new Trade(lessons.kin, Unit.PERSON, columns, habits, tables, check::isImplausible);
        int[] origins = IntStream.range(0, people.persons().size()).toArray();
        Kinfolk kin = lessons.kin;
        Levels roles = people.persons().levels(Role.ATTRIBUTE.name());
        sweeps.run(origins.length, !tables.isEmpty(), heat -> {
            // Most swaps that help are between people of one role, or of about one age, or both.
            int shift = random.nextInt(YEARS);
            int kind = random.nextInt(3);
            IntUnaryOperator key = person -> (kind == 0
                                    ? 0
                                    : (Math.min(kin.age(person), Byte.MAX_VALUE) + 1 + shift) / YEARS)
                            * Role.ATTRIBUTE.size()
                    + (kind == 1 && imitation.moves() == Imitation.Moves.ANYBODY ? 0 : Math.max(0, roles.code(person)));
            trade.sweep(pools(lessons, key), heat, random, (row, other) -> ArrayUtils.swap(origins, row, other));
        });
        return origins;
    }

    private static Buckets pools(Lessons lessons, IntUnaryOperator key) {
        Population people = lessons.kin.people;
        Partition pools = new Partition(people.persons().size());
        Origin origin = new Origin("the sample", 0);
        for (String name : List.of(people.zone(), people.traits().sex())) {
            Levels column = people.persons().levels(name);
            pools.refine(column.attribute().size() + 1, person -> column.code(person) + 1, origin);
        }
        pools.refine(Byte.MAX_VALUE, key, origin);
        IntPredicate movable = lessons.isPrivate(Unit.PERSON);
        return new Buckets(
                people.persons().size(), pools.count(), person -> movable.test(person) ? pools.of(person) : -1);
    }

    /** The same people in their own rows, each with the place that they were given. */
    static Population apply(Population given, int[] origins) {
        int[] places = new int[origins.length];
        IntStream.range(0, origins.length).forEach(row -> places[origins[row]] = row);
        Frame persons = given.persons();
        for (Column column : given.persons().columns()) {
            persons = PLACES.contains(column.name()) ? persons.with(column.select(places)) : persons;
        }
        int[] householdOf =
                IntStream.of(places).map(row -> given.householdOf()[row]).toArray();
        return new Population(given.zone(), given.traits(), persons, given.households(), householdOf, given.lists());
    }
}
