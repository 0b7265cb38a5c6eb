package townsfolk.households.matching;

import org.apache.commons.rng.UniformRandomProvider;

/** The filled slots in order of zone, pool and age, to find someone who could take another's place. */
final class Peers {
    private final HomeSlots homes;
    private final Pools pools;
    private final int[] slots;
    private final int[] ranks;

    Peers(HomeSlots homes, Pools pools) {
        this.homes = homes;
        this.pools = pools;
        slots = new int[homes.firstSlot(homes.count())];
        ranks = new int[slots.length];
        for (int slot = 0; slot < slots.length; slot++) {
            ranks[slot] = pools.rank(homes.person(slot));
            slots[ranks[slot]] = slot;
        }
    }

    /** The slot of someone in the same zone and pool, within one in {@code parts} of them by age. */
    int near(int slot, int parts, UniformRandomProvider random) {
        int zone = homes.zoneOfHome(homes.home(slot));
        int start = pools.start(zone, homes.pool(slot));
        int end = pools.end(zone, homes.pool(slot));
        int reach = (end - start) / parts + 3;
        int from = Math.max(start, ranks[slot] - reach);
        return slots[from + below(Math.min(end, ranks[slot] + reach) - from, random)];
    }

    /** Any slot of the same zone. */
    int anyone(int slot, UniformRandomProvider random) {
        int zone = homes.zoneOfHome(homes.home(slot));
        int from = homes.firstSlot(homes.firstHome(zone));
        return from + below(homes.firstSlot(homes.firstHome(zone + 1)) - from, random);
    }

    /** Without the library's rejection step: a bias of one in millions does not matter to a search. */
    private static int below(int bound, UniformRandomProvider random) {
        return (int) (((random.nextLong() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
    }

    /** Keeps track of two people who have changed slots. Whoever joins another pool takes the leaver's rank. */
    void exchange(int slot, int other) {
        if (homes.pool(slot) == homes.pool(other)) {
            int rank = ranks[slot];
            ranks[slot] = ranks[other];
            ranks[other] = rank;
            slots[ranks[slot]] = slot;
            slots[rank] = other;
        }
    }
}
