package townsfolk.households;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;

/** Every household as a run of slots, leaders first, and who is in each. Households and slots go zone after zone. */
final class Homes {
    private final Roles roles;
    private final Kinds kinds;
    private final Levels zones;
    private final short[] ages;
    private final BitSet women = new BitSet();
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
        ages = new short[size];
        for (int person = 0; person < size; person++) {
            ages[person] = (short) Math.max(0, Math.min(Gaps.OLDEST, age.number(person)));
            women.set(person, sex.code(person) == female);
        }
        cells = roles.cellsOfPersons();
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
        return ages.length;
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
        return Seat.ALL.get(seatOfSlot[slot]);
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
        return ages[person];
    }

    boolean isFemale(int person) {
        return women.get(person);
    }

    /** Whether bounds and rules let the person take such a seat. */
    boolean allows(int person, Seat seat) {
        return roles.allows(cells[person], seat);
    }

    int classCount() {
        return roles.classCount();
    }

    /** The class of people whom no table of roles tells apart from this person. */
    int classOf(int person) {
        return cells[person] % roles.classCount();
    }

    void put(int person, int slot) {
        personIn[slot] = person;
        slotOf[person] = slot;
    }

    void swap(int slot, int other) {
        int person = personIn[slot];
        put(personIn[other], slot);
        put(person, other);
    }
}
