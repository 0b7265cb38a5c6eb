package townsfolk.households.matching;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.households.seating.Berth;
import townsfolk.households.seating.Catalogue;
import townsfolk.households.seating.HouseholdKind;
import townsfolk.households.seating.Seat;
import townsfolk.households.seating.Seating;

/**
 * Every home as a run of slots, leaders first, and who is in each. Homes and slots go zone after zone. A further family in
 * a household is a home of its own here, right after its host. A large zone is laid out in quarters that each have their
 * share of every kind. Swaps for the tables stay within one, which fits the processor's cache and can have a core to itself.
 */
final class HomeSlots {

    private static final int AGE = 0x7f;
    private static final int FEMALE = 0x80;
    private static final int FIRST_POOL = 0x100;

    /** About the fewest households in a quarter, unless it is a whole zone. */
    private static final int QUARTER = 2000;

    private final Seating seating;
    private final Catalogue catalogue;
    private final Berth[] berths;
    private final Levels zones;
    /** Each person's age, sex and allowed pools in one number, copied to their slot so that a household is read at once. */
    private final int[] traits;

    private final int[] traitsIn;
    private final int[] firstHome;
    private final int[] firstSlot;
    /** Each household's kind, or -1 for an institution. */
    private final int[] kindOf;
    /** Each home's place among the families of its household. */
    private final byte[] rankOf;

    private final int[] quarterOfHome;
    private final int[] firstOfQuarter;
    private final int[] homeOfSlot;
    private final short[] berthOfSlot;
    private final int[] personIn;
    private final int poolsOfSingles;
    private int homes;
    private int quarters;

    /** Lays out empty households by zone and kind, and institutions for the people whom they leave over. */
    HomeSlots(Population people, Seating seating, int beds) {
        this.seating = seating;
        catalogue = seating.catalogue();
        berths = IntStream.range(0, catalogue.berths())
                .mapToObj(catalogue::berth)
                .toArray(Berth[]::new);
        poolsOfSingles = IntStream.range(0, catalogue.pools())
                .filter(pool -> berths[pool].seat() == Seat.SINGLE)
                .map(pool -> FIRST_POOL << pool)
                .sum();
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
                    + FIRST_POOL * seating.leeway().poolsOf(person);
        }
        int most = size / beds + counts.length;
        for (int[] own : counts) {
            for (int kind = 0; kind < own.length; kind++) {
                most += own[kind] * catalogue.kinds().get(kind).families().size();
            }
        }
        firstHome = new int[counts.length + 1];
        firstSlot = new int[most + 1];
        kindOf = new int[most];
        rankOf = new byte[most];
        quarterOfHome = new int[most];
        firstOfQuarter = new int[counts.length + most / QUARTER + 1];
        homeOfSlot = new int[size];
        berthOfSlot = new short[size];
        personIn = new int[size];
        for (int zone = 0; zone < counts.length; zone++) {
            int parts = Math.max(1, IntStream.of(counts[zone]).sum() / QUARTER);
            for (int part = 0; part < parts; part++) {
                layOut(counts[zone], part, parts);
                if (part == parts - 1) {
                    layOutInstitutions(seating.places()[zone * catalogue.pools() + catalogue.institution()], beds);
                }
                Arrays.fill(quarterOfHome, firstOfQuarter[quarters], homes, quarters);
                firstOfQuarter[++quarters] = homes;
            }
            firstHome[zone + 1] = homes;
        }
    }

    private void layOut(int[] counts, int part, int parts) {
        for (int kind = 0; kind < counts.length; kind++) {
            List<HouseholdKind> families = catalogue.kinds().get(kind).families();
            int[] members = catalogue.berthsOf(kind);
            for (int i = (part + kind) % parts; i < counts[kind]; i += parts) {
                int member = 0;
                for (int rank = 0; rank < families.size(); rank++) {
                    int home = add(kind, rank, families.get(rank).size());
                    for (int slot = firstSlot[home]; slot < firstSlot[home + 1]; slot++) {
                        berthOfSlot[slot] = (short) members[member++];
                    }
                }
            }
        }
    }

    private void layOutInstitutions(int leftOver, int beds) {
        int end = firstSlot[homes] + leftOver;
        Arrays.fill(berthOfSlot, firstSlot[homes], end, (short) catalogue.institution());
        for (int left = (leftOver + beds - 1) / beds; left > 0; left--) {
            add(-1, 0, (end - firstSlot[homes]) / left);
        }
    }

    private int add(int kind, int rank, int size) {
        firstSlot[homes + 1] = firstSlot[homes] + size;
        Arrays.fill(homeOfSlot, firstSlot[homes], firstSlot[homes + 1], homes);
        kindOf[homes] = kind;
        rankOf[homes] = (byte) rank;
        return homes++;
    }

    Seating seating() {
        return seating;
    }

    int count() {
        return homes;
    }

    int quarters() {
        return quarters;
    }

    int firstOfQuarter(int quarter) {
        return firstOfQuarter[quarter];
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

    /** Who should live in a private home. */
    HouseholdKind family(int home) {
        return catalogue.kinds().get(kindOf[home]).families().get(rankOf[home]);
    }

    /** Whether it is a further family in the household of the home before it. */
    boolean lodges(int home) {
        return home < homes && rankOf[home] > 0;
    }

    int home(int slot) {
        return homeOfSlot[slot];
    }

    Seat seat(int slot) {
        return berth(slot).seat();
    }

    Berth berth(int slot) {
        return berths[berthOfSlot[slot]];
    }

    /** Whether a slot is for somebody of the age of the person in another, or in itself. */
    boolean admits(int slot, int of) {
        return berth(slot).admits(ageAt(of));
    }

    int pool(int slot) {
        return catalogue.pool(berthOfSlot[slot]);
    }

    /** The other slot of a couple. */
    int partnerSlot(int slot) {
        int first = firstSlot[homeOfSlot[slot]];
        return slot == first ? first + 1 : first;
    }

    int person(int slot) {
        return personIn[slot];
    }

    int quarter(int slot) {
        return quarterOfHome[homeOfSlot[slot]];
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

    /** Whether bounds and rules let the person in a slot join a pool. */
    boolean allowsAt(int slot, int pool) {
        return (traitsIn[slot] & (FIRST_POOL << pool)) != 0;
    }

    /** Whether they let that person live alone. */
    boolean allowsAlone(int slot) {
        return (traitsIn[slot] & poolsOfSingles) != 0;
    }

    void put(int person, int slot) {
        personIn[slot] = person;
        traitsIn[slot] = traits[person];
    }

    /** Exchanges two slots' people. */
    void swap(int slot, int other) {
        int person = personIn[slot];
        int own = traitsIn[slot];
        personIn[slot] = personIn[other];
        traitsIn[slot] = traitsIn[other];
        personIn[other] = person;
        traitsIn[other] = own;
    }
}
