package townsfolk.households.matching;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Buckets;

/** The filled slots in order of quarter, pool and age, to find someone who could take another's place. */
final class Peers {
    private static final int AGES = Gaps.OLDEST + 1;
    private static final int CANDIDATES = 8;

    private final HomeSlots homes;
    private final int pools;
    /** The first rank of each quarter's pool. */
    private final int[] starts;

    private final int[] slots;
    private final int[] ranks;
    /** Each quarter's slots that lead no family, by sex and age as they were when first asked for; a hint, as people move. */
    private final @Nullable Buckets[] byAge;

    Peers(HomeSlots homes) {
        this.homes = homes;
        pools = homes.seating().catalogue().pools();
        starts = new int[homes.quarters() * pools + 1];
        slots = new int[firstSlot(homes.quarters())];
        ranks = new int[slots.length];
        byAge = new Buckets[homes.quarters()];
    }

    /** Puts a quarter's people in order. Each is sorted once before any search, and several may be at a time. */
    void sort(int quarter) {
        int first = firstSlot(quarter);
        Buckets sorted = new Buckets(
                firstSlot(quarter + 1) - first,
                pools * AGES,
                i -> homes.pool(first + i) * AGES + homes.ageAt(first + i));
        int rank = first;
        for (int key = 0; key < sorted.count(); key++) {
            for (int i = 0; i < sorted.size(key); i++) {
                slots[rank] = first + sorted.row(key, i);
                ranks[slots[rank]] = rank++;
            }
            starts[quarter * pools + key / AGES + 1] = rank;
        }
    }

    private int firstSlot(int quarter) {
        return homes.firstSlot(homes.firstOfQuarter(quarter));
    }

    /** The slot of someone in the same quarter and pool, within one in {@code parts} of them by age. */
    int near(int slot, int parts, UniformRandomProvider random) {
        int own = homes.quarter(slot) * pools + homes.pool(slot);
        int start = starts[own];
        int end = starts[own + 1];
        int reach = (end - start) / parts + 3;
        int from = Math.max(start, ranks[slot] - reach);
        return slots[from + below(Math.min(end, ranks[slot] + reach) - from, random)];
    }

    /** A slot of the same quarter for somebody of the same sex and this age who leads no family; or else the slot itself. */
    int unattached(int slot, int age, UniformRandomProvider random) {
        int quarter = homes.quarter(slot);
        int first = firstSlot(quarter);
        Buckets known = byAge[quarter];
        if (known == null) {
            known = new Buckets(
                    firstSlot(quarter + 1) - first,
                    2 * AGES,
                    i -> homes.seat(first + i).isParent() ? -1 : key(first + i, homes.ageAt(first + i)));
            byAge[quarter] = known;
        }
        int key = key(slot, age);
        return known.size(key) == 0 ? slot : first + known.row(key, below(known.size(key), random));
    }

    private int key(int slot, int age) {
        return (homes.isFemaleAt(slot) ? AGES : 0) + age;
    }

    /** Of a few people in the quarter who are in another pool, the nearest in age; or else the slot itself. */
    int inAnotherPool(int slot, boolean sameSex, UniformRandomProvider random) {
        int from = firstSlot(homes.quarter(slot));
        int size = firstSlot(homes.quarter(slot) + 1) - from;
        int best = slot;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < CANDIDATES; i++) {
            int other = from + below(size, random);
            int years = Math.abs(homes.ageAt(other) - homes.ageAt(slot));
            if (years < least
                    && homes.pool(other) != homes.pool(slot)
                    && (!sameSex || homes.isFemaleAt(other) == homes.isFemaleAt(slot))) {
                best = other;
                least = years;
            }
        }
        return best;
    }

    /** Any slot of the same zone, which only work on one thread may use. */
    int anyoneInZone(int slot, UniformRandomProvider random) {
        int zone = homes.zone(homes.person(slot));
        int from = homes.firstSlot(homes.firstHome(zone));
        return from + below(homes.firstSlot(homes.firstHome(zone + 1)) - from, random);
    }

    /** Without the library's rejection step: a bias of one in millions does not matter to a search. */
    private static int below(int bound, UniformRandomProvider random) {
        return (int) (((random.nextLong() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
    }

    /** Keeps track of two people who have changed slots. Whoever joins another list takes the leaver's rank. */
    void exchange(int slot, int other) {
        if (homes.pool(slot) == homes.pool(other) && homes.quarter(slot) == homes.quarter(other)) {
            int rank = ranks[slot];
            ranks[slot] = ranks[other];
            ranks[other] = rank;
            slots[ranks[slot]] = slot;
            slots[rank] = other;
        }
    }
}
