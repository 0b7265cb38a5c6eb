package townsfolk.households;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;

/** Every household as a run of slots, leaders first, and who is in each. Households and slots go zone after zone. */
final class Homes {
    private static final Seat[] SEATS = Seat.values();
    private static final int AGE = 0x7f;
    private static final int FEMALE = 0x80;
    private static final int FIRST_SEAT = 0x100;

    private final Roles roles;
    private final Kinds kinds;
    private final Levels zones;
    /** Each person's age, sex and allowed seats in one number, copied to their slot so that a household is read at once. */
    private final int[] traits;

    private final int[] traitsIn;
    private final int[] cells;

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
    Homes(Housing housing, Population people, Roles roles, Kinds kinds, int[][] counts) {
        this.roles = roles;
        this.kinds = kinds;
        int size = people.persons().size();
        zones = people.persons().levels(people.zone());
        Levels age = people.persons().levels(people.traits().age());
        Levels sex = people.persons().levels(people.traits().sex());
        int female = sex.attribute().code(people.traits().female());
        cells = roles.cellsOfPersons();
        traits = new int[size];
        traitsIn = new int[size];
        for (int person = 0; person < size; person++) {
            traits[person] = Math.max(0, Math.min(Gaps.OLDEST, age.number(person)))
                    + (sex.code(person) == female ? FEMALE : 0)
                    + FIRST_SEAT * roles.allowedSeats(cells[person]);
        }
        int beds = housing.settings().institutionSize();
        int most = Stream.of(counts).flatMapToInt(IntStream::of).sum() + size / beds + counts.length;
        firstHome = new int[counts.length + 1];
        firstSlot = new int[most + 1];
        kindOf = new short[most];
        homeOfSlot = new int[size];
        seatOfSlot = new byte[size];
        personIn = new int[size];
        slotOf = new int[size];
        int[] residents = roles.available(Seat.ALL);
        for (int zone = 0; zone < counts.length; zone++) {
            layOut(counts[zone], residents[zone], beds);
            firstHome[zone + 1] = homes;
        }
    }

    private void layOut(int[] counts, int residents, int beds) {
        int end = firstSlot[homes] + residents;
        for (int kind = 0; kind < counts.length; kind++) {
            if (counts[kind] > 0) {
                Kind makeUp = kinds.kind(kind);
                List<Seat> seats = Seat.ALL.stream()
                        .flatMap(seat -> Collections.nCopies(makeUp.seats(seat), seat).stream())
                        .toList();
                for (int i = 0; i < counts[kind]; i++) {
                    add(kind, seats);
                }
            }
        }
        for (int left = (end - firstSlot[homes] + beds - 1) / beds; left > 0; left--) {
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

    /** The number of slots by zone and seat. */
    double[] seatsByZone() {
        double[] seats = new double[zoneCount() * Seat.ALL.size()];
        for (int zone = 0; zone < zoneCount(); zone++) {
            for (int slot = firstSlot(firstHome(zone)); slot < firstSlot(firstHome(zone + 1)); slot++) {
                seats[zone * Seat.ALL.size() + seatOfSlot[slot]]++;
            }
        }
        return seats;
    }

    Kinds kinds() {
        return kinds;
    }

    int count() {
        return homes;
    }

    int personCount() {
        return traits.length;
    }

    int zoneCount() {
        return firstHome.length - 1;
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

    boolean allowsAt(int slot, Seat seat) {
        return (traitsIn[slot] & (FIRST_SEAT << seat.ordinal())) != 0;
    }

    /** Whether bounds and rules let the person take such a seat. */
    boolean allows(int person, Seat seat) {
        return (traits[person] & (FIRST_SEAT << seat.ordinal())) != 0;
    }

    Roles roles() {
        return roles;
    }

    /** The index into {@link Roles#roleCells} of a slot's person and seat. */
    int roleKey(int slot) {
        return cells[personIn[slot]] * SEATS.length + seatOfSlot[slot];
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
