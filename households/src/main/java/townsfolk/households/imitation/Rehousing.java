package townsfolk.households.imitation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import townsfolk.core.measure.HouseholdCheck;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.ipf.Partition;

/** Lets people of one zone and sex change places, so that the ages in each household are like the sample's. */
final class Rehousing {
    private static final int YEARS = 10;

    private Rehousing() {}

    /** The columns that go with a place in a household, and not with the person in it. */
    static List<String> places(Population people) {
        return Relatives.families(people).isPresent()
                ? List.of(Role.ATTRIBUTE.name(), Relatives.FAMILY.name())
                : List.of(Role.ATTRIBUTE.name());
    }

    /** Moves the values of a parcel's persons in place, and with them {@code origins}: their rows in the whole. */
    static void run(Imitation imitation, Bench bench, int[] origins) {
        Kinfolk kin = bench.kin();
        Population people = kin.people;
        bench.derived().relatives().orderBy(origins);
        List<String> same = List.of(people.zone(), people.traits().sex());
        List<String> own = new ArrayList<>(people.persons().names());
        own.removeAll(places(people));
        List<Levels> columns = people.persons().columns().stream()
                .filter(column ->
                        column instanceof Levels && own.contains(column.name()) && !same.contains(column.name()))
                .map(Levels.class::cast)
                .toList();
        // A table of people's own columns counts them the same wherever they live in their zone.
        List<Kept> tables = bench.tables().stream()
                .filter(table -> !table.isWithin(Unit.PERSON, own)
                        && !table.touched(bench.derived(), columns).isEmpty())
                .toList();
        List<int[]> classes = new ArrayList<>(List.of(kin.ages, origins));
        List<Counter> habits = new ArrayList<>(List.of(bench.lessons().ofAges(kin)));
        List<Common.Shared> shared = bench.lessons().common.columns();
        for (int column = 0; column < shared.size(); column++) {
            if (shared.get(column).unit() == Unit.PERSON) {
                classes.add(kin.values[column]);
            }
            // A fixed column cannot be dealt again, so only its people's places can make it like the sample's.
            if (!shared.get(column).free()) {
                habits.add(bench.lessons().ofValues(kin, column));
                Collections.swap(classes, 0, classes.indexOf(origins));
            }
        }
        HouseholdCheck check =
                new HouseholdCheck(people, bench.derived(), imitation.mending().bounds());
        Trade trade = new Trade(
                bench,
                new Trade.Goods(Unit.PERSON, classes, columns),
                habits,
                new Guard(bench, tables, home -> isOutOfOrder(kin, origins, home) || check.isImplausible(home)));
        Partition alike = new Partition(origins.length);
        for (String name : same) {
            Levels column = people.persons().levels(name);
            alike.refine(column.attribute().size() + 1, person -> column.code(person) + 1, Kept.ORIGIN);
        }
        Levels roles = people.persons().levels(Role.ATTRIBUTE.name());
        int decades = Kinfolk.OLDEST / YEARS + 2;
        // A sample that does not say who is who cannot tell a good change of role from a bad one.
        boolean changesRoles = imitation.moves() == Imitation.Moves.ANYBODY
                && bench.lessons().common.roles();
        // Most swaps that help are between people of one role, or of about one age, or both.
        for (int sweep = 0; sweep < bench.sweeps(); sweep++) {
            int shift = 1 + bench.random().nextInt(YEARS);
            boolean anyAge = sweep % 3 == 1;
            boolean anyRole = sweep % 3 == 0 && changesRoles;
            IntUnaryOperator key = person ->
                    (alike.of(person) * decades + (anyAge ? 0 : (kin.ages[person] + shift) / YEARS)) * Kinfolk.ROLES
                            + (anyRole ? 0 : Math.max(0, roles.code(person)));
            trade.sweep(sweep, new Buckets(origins.length, alike.count() * decades * Kinfolk.ROLES, key));
        }
    }

    /**
     * Whether two members of one age are not in the order of their own rows. That order tells who is the head or the older
     * twin, so tables would count the household otherwise once people are back in those rows.
     */
    private static boolean isOutOfOrder(Kinfolk kin, int[] origins, int home) {
        for (int person = kin.starts[home]; person < kin.starts[home + 1]; person++) {
            for (int later = person + 1; later < kin.starts[home + 1]; later++) {
                if (origins[later] < origins[person] && Math.max(0, kin.ages[later]) == Math.max(0, kin.ages[person])) {
                    return true;
                }
            }
        }
        return false;
    }
}
