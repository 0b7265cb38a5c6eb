package townsfolk.households.matching;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.read.Band;
import townsfolk.households.seating.Berth;
import townsfolk.households.seating.HouseholdKind;

/**
 * Fills one zone's households by drawing ages: each in proportion to how many such people are left and how well the age
 * suits those already in the household. A draw costs the number of ages, never the number of people. The last households
 * get whoever is left, which {@link Swaps} then mends.
 */
final class FirstDraft {

    private final HomeSlots homes;
    private final Pools pools;
    private final Gaps gaps;
    private final int zone;
    private final UniformRandomProvider random;
    /** By pool. */
    private final WaitingList[] waiting;

    FirstDraft(HomeSlots homes, Pools pools, Gaps gaps, int zone, UniformRandomProvider random) {
        this.homes = homes;
        this.pools = pools;
        this.gaps = gaps;
        this.zone = zone;
        this.random = random;
        waiting = new WaitingList[homes.seating().catalogue().pools()];
        List<Map<Band, Integer>> slots = Stream.<Map<Band, Integer>>generate(LinkedHashMap::new)
                .limit(waiting.length)
                .toList();
        for (int slot = homes.firstSlot(homes.firstHome(zone));
                slot < homes.firstSlot(homes.firstHome(zone + 1));
                slot++) {
            slots.get(homes.pool(slot)).merge(homes.berth(slot).ages(), 1, Integer::sum);
        }
        Arrays.setAll(
                waiting,
                pool -> new WaitingList(
                        IntStream.range(pools.start(zone, pool), pools.end(zone, pool))
                                .map(pools::person)
                                .toArray(),
                        homes::age,
                        slots.get(pool)));
    }

    /** Lone parents choose first, as each must have children; then couples with most children; institutions go by age. */
    HomeSlots fill() {
        int[] order = IntStream.range(homes.firstHome(zone), homes.firstHome(zone + 1))
                .toArray();
        ArraySampler.shuffle(random, order);
        Buckets turns = new Buckets(order.length, 5, i -> turn(order[i]));
        for (int turn = 0; turn < turns.count(); turn++) {
            for (int i = 0; i < turns.size(turn); i++) {
                int host = order[turns.row(turn, i)];
                int lead = fill(host, age -> 1);
                for (int lodger = host + 1; homes.lodges(lodger); lodger++) {
                    fill(lodger, age -> gaps.generations(age, lead));
                }
            }
        }
        int end = homes.firstSlot(homes.firstHome(zone + 1));
        int institution = homes.seating().catalogue().institution();
        for (int rank = pools.end(zone, institution) - 1; rank >= pools.start(zone, institution); rank--) {
            homes.put(pools.person(rank), --end);
        }
        return homes;
    }

    private int turn(int home) {
        if (homes.kind(home) < 0 || homes.lodges(home)) {
            return -1;
        }
        HouseholdKind kind = homes.family(home);
        return switch (kind.type()) {
            case OTHER -> 0;
            case LONE_PARENT -> kind.children() > 1 ? 0 : 1;
            case COUPLE_WITH_CHILDREN -> kind.children() > 2 ? 2 : 3;
            default -> 4;
        };
    }

    /** Fills a home, with a leader of an age that suits where the children leave a choice, and returns that age. */
    private int fill(int home, IntToDoubleFunction suits) {
        HouseholdKind kind = homes.family(home);
        int first = homes.firstSlot(home);
        int firstChild = first + kind.leaders().size();
        int firstOther = firstChild + kind.children();
        boolean female = homes.seat(first).admits(true);
        boolean leaderFirst = kind.children() == 0
                || ((homes.lodges(home) || kind.size() - kind.others() == 2)
                        && homes.berth(firstChild).ages().equals(Berth.ANY_AGE));
        int lead;
        if (leaderFirst) {
            lead = draw(first, suits);
            drawSiblings(firstChild, firstOther, age -> gaps.parent(lead, female, age));
        } else {
            int middle = drawSiblings(firstChild, firstOther, age -> 1);
            lead = draw(first, age -> suits.applyAsDouble(age) * gaps.parent(age, female, middle));
        }
        if (kind.leaders().size() == 2) {
            draw(first + 1, age -> gaps.partners(age, lead));
        }
        boolean shared = kind.type() == HouseholdType.OTHER;
        for (int slot = firstOther; slot < homes.firstSlot(home + 1); slot++) {
            draw(slot, age -> shared ? 1 / (25.0 + (age - lead) * (age - lead)) : gaps.relative(age, lead));
        }
        return lead;
    }

    /** Draws each next child just older than the oldest or just younger than the youngest, and returns their mean age. */
    private int drawSiblings(int from, int to, IntToDoubleFunction firstSuits) {
        if (from == to) {
            return 0;
        }
        int youngest = draw(from, firstSuits);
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
        homes.put(waiting[homes.pool(slot)].draw(homes.berth(slot), suitability, random), slot);
        return homes.ageAt(slot);
    }
}
