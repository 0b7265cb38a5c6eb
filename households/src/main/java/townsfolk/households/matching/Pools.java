package townsfolk.households.matching;

import java.util.Arrays;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.households.seating.Seat;

/** Everyone in order of zone, seat and age, with exactly as many people for each zone's seat as it has slots. */
final class Pools {
    private static final int SEATS = Seat.ALL.size();

    private final int[] starts;
    private final int[] persons;
    private final int[] ranks;

    Pools(HomeSlots homes) {
        Levels seats = homes.seating().seats();
        int[] slots = homes.seating().places();
        evenOut(homes, seats, slots.clone());
        starts = new int[slots.length + 1];
        Arrays.setAll(starts, pool -> pool == 0 ? 0 : starts[pool - 1] + slots[pool - 1]);
        persons = new int[seats.size()];
        ranks = new int[persons.length];
        int[] next = starts.clone();
        Buckets byAge = new Buckets(persons.length, Gaps.OLDEST + 1, homes::age);
        for (int age = 0; age < byAge.count(); age++) {
            for (int i = 0; i < byAge.size(age); i++) {
                int person = byAge.row(age, i);
                ranks[person] = next[homes.zone(person) * SEATS + seats.code(person)]++;
                persons[ranks[person]] = person;
            }
        }
    }

    /** Where rules left the fit short of people for a seat, moves some over: first those who may take it, then anyone. */
    private static void evenOut(HomeSlots homes, Levels seats, int[] free) {
        for (int person = 0; person < seats.size(); person++) {
            free[homes.zone(person) * SEATS + seats.code(person)]--;
        }
        for (boolean anyone : new boolean[] {false, true}) {
            for (int person = 0; person < seats.size(); person++) {
                int first = homes.zone(person) * SEATS;
                int allowed = homes.seating().leeway().seatsOf(person);
                for (int seat = 0; seat < SEATS && free[first + seats.code(person)] < 0; seat++) {
                    if (free[first + seat] > 0 && (anyone || (allowed & (1 << seat)) != 0)) {
                        free[first + seats.code(person)]++;
                        free[first + seat]--;
                        seats.set(person, seat);
                    }
                }
            }
        }
    }

    int start(int zone, Seat seat) {
        return starts[zone * SEATS + seat.ordinal()];
    }

    int end(int zone, Seat seat) {
        return starts[zone * SEATS + seat.ordinal() + 1];
    }

    int person(int rank) {
        return persons[rank];
    }

    int rank(int person) {
        return ranks[person];
    }

    /** Keeps track of two people who have swapped different seats. */
    void exchange(int person, int other) {
        int rank = ranks[person];
        ranks[person] = ranks[other];
        ranks[other] = rank;
        persons[ranks[person]] = person;
        persons[rank] = other;
    }
}
