package townsfolk.households.matching;

import java.util.Arrays;
import java.util.stream.IntStream;
import townsfolk.core.population.Buckets;

/** Everyone in order of zone, pool and age, with exactly as many people for each zone's pool as it has slots. */
final class Pools {
    private final int width;
    private final int[] starts;
    private final int[] persons;

    Pools(HomeSlots homes) {
        width = homes.seating().catalogue().pools();
        int[] pools = homes.seating().pools();
        int[] slots = homes.seating().places();
        evenOut(homes, pools, slots.clone());
        starts = new int[slots.length + 1];
        Arrays.setAll(starts, pool -> pool == 0 ? 0 : starts[pool - 1] + slots[pool - 1]);
        persons = new int[pools.length];

        int[] next = starts.clone();
        Buckets byAge = new Buckets(persons.length, Gaps.OLDEST + 1, homes::age);
        for (int age = 0; age < byAge.count(); age++) {
            for (int person : byAge.rows(age)) {
                persons[next[homes.zone(person) * width + pools[person]]++] = person;
            }
        }
    }

    /** Where rules left the fit short of people for a pool, moves some over: first those who may join it, then anyone. */
    private void evenOut(HomeSlots homes, int[] pools, int[] free) {
        for (int person = 0; person < pools.length; person++) {
            free[homes.zone(person) * width + pools[person]]--;
        }
        for (boolean anyone : new boolean[] {false, true}) {
            if (IntStream.of(free).allMatch(places -> places >= 0)) {
                return;
            }
            for (int person = 0; person < pools.length; person++) {
                int first = homes.zone(person) * width;
                int allowed = homes.seating().leeway().poolsOf(person);
                for (int pool = 0; pool < width && free[first + pools[person]] < 0; pool++) {
                    if (free[first + pool] > 0 && (anyone || (allowed & (1 << pool)) != 0)) {
                        free[first + pools[person]]++;
                        free[first + pool]--;
                        pools[person] = pool;
                    }
                }
            }
        }
    }

    /** A copy of a zone's pool, from young to old. */
    int[] persons(int zone, int pool) {
        return Arrays.copyOfRange(persons, starts[zone * width + pool], starts[zone * width + pool + 1]);
    }
}
