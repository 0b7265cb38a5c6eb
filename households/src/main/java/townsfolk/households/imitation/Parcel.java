package townsfolk.households.imitation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Formula;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Unit;

/**
 * Some private households as a population of their own, with each one's members in consecutive rows. Imitation keeps
 * every count of a table within each parcel, so parcels are independent. Without households, everybody is one.
 *
 * @param derived reads its columns as they are at each moment
 * @param homes the rows that its households have in the whole population
 * @param persons the same for its persons
 * @param starts the first member of each household, and lastly the number of persons
 */
record Parcel(Population people, Derived derived, int[] homes, int[] persons, int[] starts) {
    /** About so many persons fill the small tables, and still fit a processor's cache. */
    private static final int PERSONS = 30_000;

    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    static Parcel of(Population whole, List<Formula> formulas, Buckets members, int[] homes) {
        int[] starts = new int[homes.length + 1];
        for (int home = 0; home < homes.length; home++) {
            starts[home + 1] = starts[home] + members.size(homes[home]);
        }
        int[] persons = new int[starts[homes.length]];
        int[] homeOf = new int[persons.length];
        for (int home = 0; home < homes.length; home++) {
            for (int person = starts[home]; person < starts[home + 1]; person++) {
                persons[person] = members.row(homes[home], person - starts[home]);
                homeOf[person] = home;
            }
        }
        Population part =
                Population.of(whole.zone(), whole.traits(), whole.persons().select(persons));
        // Only levels move with a person, and these ids tell which parents are too young or too old.
        for (Column ids : Relatives.lineage(part)) {
            List<String> texts =
                    IntStream.range(0, persons.length).mapToObj(ids::text).toList();
            part = part.with(Unit.PERSON, Levels.of(Attribute.of(ids.name(), texts), persons.length, row -> row));
        }
        if (whole.isHoused()) {
            part = new Population(
                    part.zone(),
                    part.traits(),
                    part.persons(),
                    whole.households().select(homes),
                    homeOf,
                    Map.of());
        }
        return new Parcel(part, new Derived(part, formulas), homes, persons, starts);
    }

    /** The first row of each household in a frame, and lastly the frame's size. */
    int[] starts(Unit unit) {
        return unit == Unit.PERSON
                ? starts
                : IntStream.rangeClosed(0, homes.length).toArray();
    }

    /** The members of each private household. */
    static Buckets members(Population people) {
        int persons = people.persons().size();
        IntPredicate institution = people.institutions();
        int[] homeOf = people.householdOf();
        return people.isHoused()
                ? new Buckets(
                        persons, people.households().size(), row -> institution.test(homeOf[row]) ? -1 : homeOf[row])
                : new Buckets(persons, persons, row -> row);
    }

    /** The private households of each zone. */
    static Buckets byZone(Population people, Buckets members) {
        Levels zones = people.persons().levels(people.zone());
        return new Buckets(
                members.count(),
                zones.attribute().size(),
                home -> members.size(home) == 0 ? -1 : zones.code(members.row(home, 0)));
    }

    /** The households of each parcel. A parcel is a run of whole zones, or an even part of a large one. */
    static Buckets cut(Buckets byZone, Buckets members, int persons) {
        int parcels = 1 + persons / PERSONS;
        int[] parcelOf = new int[members.count()];
        Arrays.fill(parcelOf, -1);
        for (int zone = 0, before = 0; zone < byZone.count(); zone++) {
            int[] homes = byZone.rows(zone);
            int size = IntStream.of(homes).map(members::size).sum();
            for (int home : homes) {
                parcelOf[home] = (int) ((before + size * (size > PERSONS ? spread(home) : 0.5)) * parcels / persons);
            }
            before += size;
        }
        return new Buckets(parcelOf.length, parcels, home -> parcelOf[home]);
    }

    /** A fraction below 1, such that those of any run of rows lie evenly. */
    static double spread(int row) {
        double turns = row * GOLDEN_RATIO;
        return turns - (int) turns;
    }
}
