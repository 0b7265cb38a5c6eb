package townsfolk.households.matching;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.households.seating.HouseholdKind;
import townsfolk.households.seating.Seat;
import townsfolk.households.seating.Seating;

/** Every household as a run of slots, leaders first, and who is in each. Households and slots go zone after zone. */
final class HomeSlots {
    private static final Seat[] SEATS = Seat.values();
    private static final int AGE = 0x7f;
    private static final int FEMALE = 0x80;
    private static final int FIRST_SEAT = 0x100;

    private final Seating seating;
    private final Levels zones;
    /** Each person's age, sex and allowed seats in one number, copied to their slot so that a household is read at once. */
    private final int[] traits;

    private final int[] traitsIn;
    private final int[] firstHome;
    private final int[] firstSlot;
    /** Each household's kind, or -1 for an institution. */
    private final short[] kindOf;

    private final int[] homeOfSlot;
    private final byte[] seatOfSlot;
    private final int[] personIn;
    private final int[] slotOf;
    private int homes;

    /** Lays out empty households by zone and kind, and institutions for the people whom they leave over. */
    HomeSlots(Population people, Seating seating, int beds) {
        this.seating = seating;
        int[][] counts = seating.households();
        int size = people.persons().size();
        zones = people.persons().levels(people.zone());
        Levels age = people.persons().levels(people.traits().age());
        Levels sex = people.persons().levels(people.traits().sex());
        int female = sex.attribute().code(people.traits().female());
        traits = new int[size];
        traitsIn = new int[size];
        for (int person = 0; person < size; person++) {
            traits[person] = Math.max(0, Math.min(Gaps.OLDEST, age.number(person)))
                    + (sex.code(person) == female ? FEMALE : 0)
                    + FIRST_SEAT * seating.leeway().seatsOf(person);
        }
        int most = Stream.of(counts).flatMapToInt(IntStream::of).sum() + size / beds + counts.length;
        firstHome = new int[counts.length + 1];
        firstSlot = new int[most + 1];
        kindOf = new short[most];
        homeOfSlot = new int[size];
        seatOfSlot = new byte[size];
        personIn = new int[size];
        slotOf = new int[size];
        for (int zone = 0; zone < counts.length; zone++) {
            layOut(counts[zone], seating.places()[zone * SEATS.length + Seat.INSTITUTION.ordinal()], beds);
            firstHome[zone + 1] = homes;
        }
    }

    private void layOut(int[] counts, int leftOver, int beds) {
        for (int kind = 0; kind < counts.length; kind++) {
            if (counts[kind] > 0) {
                HouseholdKind makeUp = seating.kinds().get(kind);
                List<Seat> seats = Seat.ALL.stream()
                        .flatMap(seat -> Collections.nCopies(makeUp.seats(seat), seat).stream())
                        .toList();
                for (int i = 0; i < counts[kind]; i++) {
                    add(kind, seats);
                }
            }
        }
        int end = firstSlot[homes] + leftOver;
        for (int left = (leftOver + beds - 1) / beds; left > 0; left--) {
            add(-1, Collections.nCopies((end - firstSlot[homes]) / left, Seat.INSTITUTION));
        }
    }

    private void add(int kind, List<Seat> seats) {
        for (int i = 0; i < seats.size(); i++) {
            homeOfSlot[firstSlot[homes] + i] = homes;
            seatOfSlot[firstSlot[homes] + i] = (byte) seats.get(i).ordinal();
        }
        kindOf[homes] = (short) kind;
        firstSlot[homes + 1] = firstSlot[homes] + seats.size();
        homes++;
    }

    Seating seating() {
        return seating;
    }

    int count() {
        return homes;
    }

    int firstHome(int zone) {
        return firstHome[zone];
    }

    int firstSlot(int home) {
        return firstSlot[home];
    }

    int kind(int home) {
        return kindOf[home];
    }

    int home(int slot) {
        return homeOfSlot[slot];
    }

    Seat seat(int slot) {
        return SEATS[seatOfSlot[slot]];
    }

    int person(int slot) {
        return personIn[slot];
    }

    int slot(int person) {
        return slotOf[person];
    }

    int zone(int person) {
        return zones.code(person);
    }

    int age(int person) {
        return traits[person] & AGE;
    }

    int ageAt(int slot) {
        return traitsIn[slot] & AGE;
    }

    boolean isFemaleAt(int slot) {
        return (traitsIn[slot] & FEMALE) != 0;
    }

    /** Whether bounds and rules let the person in a slot take such a seat. */
    boolean allowsAt(int slot, Seat seat) {
        return (traitsIn[slot] & (FIRST_SEAT << seat.ordinal())) != 0;
    }

    void put(int person, int slot) {
        personIn[slot] = person;
        slotOf[person] = slot;
        traitsIn[slot] = traits[person];
    }

    /** Exchanges two slots' people for a trial; {@link #put} makes it final. */
    void swap(int slot, int other) {
        int person = personIn[slot];
        int own = traitsIn[slot];
        personIn[slot] = personIn[other];
        traitsIn[slot] = traitsIn[other];
        personIn[other] = person;
        traitsIn[other] = own;
    }
}
