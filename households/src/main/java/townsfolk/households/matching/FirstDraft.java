package townsfolk.households.matching;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.HouseholdType;
import townsfolk.households.seating.HouseholdKind;
import townsfolk.households.seating.Seat;

/**
 * Fills one zone's households by drawing ages: each in proportion to how many such people are left and how well the age
 * suits those already in the household. A draw costs the number of ages, never the number of people. The last households
 * get whoever is left, which {@link Swaps} then mends.
 */
final class FirstDraft {
    private static final double LAST_RESORT = 1e-15;

    private final HomeSlots homes;
    private final Pools pools;
    private final Gaps gaps;
    private final int zone;
    private final UniformRandomProvider random;
    /** By seat: those not yet placed, the people of each age at the start of its stretch. */
    private final int[][] waiting = new int[Seat.ALL.size()][];

    private final int[][] starts = new int[Seat.ALL.size()][Gaps.OLDEST + 1];
    private final int[][] left = new int[Seat.ALL.size()][Gaps.OLDEST + 1];
    private final int[] placed = new int[Seat.ALL.size()];
    private final double[] cumulative = new double[Gaps.OLDEST + 1];

    FirstDraft(HomeSlots homes, Pools pools, Gaps gaps, int zone, UniformRandomProvider random) {
        this.homes = homes;
        this.pools = pools;
        this.gaps = gaps;
        this.zone = zone;
        this.random = random;
        for (Seat seat : Seat.ALL) {
            int s = seat.ordinal();
            waiting[s] = IntStream.range(pools.start(zone, seat), pools.end(zone, seat))
                    .map(pools::person)
                    .toArray();
            for (int i = waiting[s].length - 1; i >= 0; i--) {
                starts[s][homes.age(waiting[s][i])] = i;
                left[s][homes.age(waiting[s][i])]++;
            }
        }
    }

    /** Lone parents choose first, as each must have children; then couples with most children; institutions go by age. */
    HomeSlots fill() {
        int[] order = IntStream.range(homes.firstHome(zone), homes.firstHome(zone + 1))
                .toArray();
        ArraySampler.shuffle(random, order);
        Buckets turns = new Buckets(order.length, 5, i -> turn(order[i]));
        for (int turn = 0; turn < turns.count(); turn++) {
            for (int i = 0; i < turns.size(turn); i++) {
                fill(order[turns.row(turn, i)]);
            }
        }
        int end = homes.firstSlot(homes.firstHome(zone + 1));
        for (int rank = pools.end(zone, Seat.INSTITUTION) - 1; rank >= pools.start(zone, Seat.INSTITUTION); rank--) {
            homes.put(pools.person(rank), --end);
        }
        return homes;
    }

    private int turn(int home) {
        if (homes.kind(home) < 0) {
            return -1;
        }
        HouseholdKind kind = homes.seating().kinds().get(homes.kind(home));
        return switch (kind.type()) {
            case OTHER -> 0;
            case LONE_PARENT -> kind.children() > 1 ? 0 : 1;
            case COUPLE_WITH_CHILDREN -> kind.children() > 2 ? 2 : 3;
            default -> 4;
        };
    }

    private void fill(int home) {
        HouseholdKind kind = homes.seating().kinds().get(homes.kind(home));
        int first = homes.firstSlot(home);
        int firstChild = first + kind.leaders().size();
        int firstOther = firstChild + kind.children();
        boolean female = homes.seat(first).admits(true);
        int leader;
        if (kind.children() == 0 || kind.size() - kind.others() == 2) {
            leader = drawAny(first);
            if (kind.children() == 1) {
                int parent = leader;
                draw(firstChild, age -> gaps.parent(parent, female, age));
            }
        } else {
            int middle = drawSiblings(firstChild, firstOther);
            leader = draw(first, age -> gaps.parent(age, female, middle));
        }
        int lead = leader;
        if (kind.leaders().size() == 2) {
            draw(first + 1, age -> gaps.partners(age, lead));
        }
        boolean shared = kind.type() == HouseholdType.OTHER;
        for (int slot = firstOther; slot < homes.firstSlot(home + 1); slot++) {
            draw(slot, age -> shared ? 1 / (25.0 + (age - lead) * (age - lead)) : 1);
        }
    }

    /** Draws each next child just older than the oldest or just younger than the youngest, and returns their mean age. */
    private int drawSiblings(int from, int to) {
        int youngest = drawAny(from);
        int oldest = youngest;
        int sum = youngest;
        for (int slot = from + 1; slot < to; slot++) {
            int low = youngest;
            int high = oldest;
            int next = draw(
                    slot, age -> age <= low ? gaps.siblings(age, low) : age >= high ? gaps.siblings(age, high) : 1e-3);
            youngest = Math.min(youngest, next);
            oldest = Math.max(oldest, next);
            sum += next;
        }
        return sum / (to - from);
    }

    /** Puts someone in the slot, and returns their age. */
    private int draw(int slot, IntToDoubleFunction suitability) {
        int seat = homes.seat(slot).ordinal();
        int[] counts = left[seat];
        double total = 0;
        for (int age = 0; age < counts.length; age++) {
            total += counts[age] == 0 ? 0 : counts[age] * (suitability.applyAsDouble(age) + LAST_RESORT);
            cumulative[age] = total;
        }
        double point = random.nextDouble() * total;
        int age = 0;
        while (counts[age] == 0 || cumulative[age] < point) {
            age++;
        }
        return place(slot, age);
    }

    /** The same where every age suits. */
    private int drawAny(int slot) {
        int seat = homes.seat(slot).ordinal();
        int age = 0;
        for (int point = random.nextInt(waiting[seat].length - placed[seat]); point >= left[seat][age]; age++) {
            point -= left[seat][age];
        }
        return place(slot, age);
    }

    private int place(int slot, int age) {
        int seat = homes.seat(slot).ordinal();
        int chosen = starts[seat][age] + random.nextInt(left[seat][age]);
        homes.put(waiting[seat][chosen], slot);
        waiting[seat][chosen] = waiting[seat][starts[seat][age] + --left[seat][age]];
        placed[seat]++;
        return age;
    }
}
