package townsfolk.households.matching;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.read.Band;
import townsfolk.households.seating.Berth;
import townsfolk.households.seating.Catalogue;
import townsfolk.households.seating.HouseholdKind;
import townsfolk.households.seating.Seat;

/**
 * Fills one zone's households by drawing ages: each in proportion to how many such people are left and how well the age
 * suits those already in the household. A draw costs the number of ages, never the number of people. The last households
 * get whoever is left, which {@link Swaps} then mends.
 */
final class FirstDraft {

    private static final int NOBODY = -1;
    /** How well an age between those of two children suits a third. */
    private static final double BETWEEN = 1e-3;
    /** The fewest households that one draft fills, so that its steering has time to tell. */
    private static final int LANE = 30_000;

    private final HomeSlots homes;
    private final Pools pools;
    private final Gaps gaps;
    private final Steering mothers;
    private final Steering fathers;
    private final Steering siblings;
    /** By pool. */
    private final WaitingList[] waiting;
    /** How well each age suits the slot that is drawn next. */
    private final double[] suits = new double[Gaps.OLDEST + 1];

    FirstDraft(HomeSlots homes, Pools pools, Gaps gaps) {
        this.homes = homes;
        this.pools = pools;
        this.gaps = gaps;
        mothers = new Steering(gaps, Derived.MOTHER_GAP);
        fathers = new Steering(gaps, Derived.FATHER_GAP);
        siblings = new Steering(gaps, Derived.SIBLING_GAP);
        waiting = new WaitingList[homes.seating().catalogue().pools()];
    }

    /** The first zone of each run of zones that can have a draft to itself, and the number of zones at the end. */
    static int[] lanes(HomeSlots homes) {
        int zones = homes.seating().households().length;
        IntStream.Builder firsts = IntStream.builder().add(0);
        for (int zone = 1, first = 0; zone < zones; zone++) {
            if (homes.firstHome(zone) - homes.firstHome(first) >= LANE
                    && homes.count() - homes.firstHome(zone) >= LANE / 2) {
                first = zone;
                firsts.add(zone);
            }
        }
        return firsts.add(zones).build().toArray();
    }

    private void queue(int zone, UniformRandomProvider random) {
        Catalogue catalogue = homes.seating().catalogue();
        int[] households = homes.seating().households()[zone];
        List<Map<Band, Integer>> slots = Stream.<Map<Band, Integer>>generate(LinkedHashMap::new)
                .limit(waiting.length)
                .toList();
        for (int kind = 0; kind < households.length; kind++) {
            for (int i = 0; households[kind] > 0 && i < catalogue.berthsOf(kind).length; i++) {
                int berth = catalogue.berthsOf(kind)[i];
                slots.get(catalogue.pool(berth)).merge(catalogue.berth(berth).ages(), households[kind], Integer::sum);
            }
        }
        Arrays.setAll(waiting, pool -> new WaitingList(pools.persons(zone, pool), homes::age, slots.get(pool), random));
    }

    /** Lone parents choose first, as each must have children; then couples with most children; institutions go by age. */
    void fill(int zone, UniformRandomProvider random) {
        queue(zone, random);
        int[] order = IntStream.range(homes.firstHome(zone), homes.firstHome(zone + 1))
                .toArray();
        ArraySampler.shuffle(random, order);
        Buckets turns = new Buckets(order.length, 6, i -> turn(order[i]));
        for (int turn = 0; turn < turns.count(); turn++) {
            for (int i = 0; i < turns.size(turn); i++) {
                int host = order[turns.row(turn, i)];
                int lead = fill(host, NOBODY);
                for (int lodger = host + 1; homes.lodges(lodger); lodger++) {
                    fill(lodger, lead);
                }
            }
        }
        int end = homes.firstSlot(homes.firstHome(zone + 1));
        int institution = homes.seating().catalogue().institution();
        int[] residents = pools.persons(zone, institution);
        for (int i = 0; i < residents.length; i++) {
            homes.put(residents[i], end - residents.length + i);
        }
    }

    private int turn(int home) {
        if (homes.kind(home) < 0 || homes.lodges(home)) {
            return -1;
        }
        HouseholdKind kind = homes.family(home);
        return switch (kind.type()) {
            case OTHER -> 0;
            case LONE_PARENT -> kind.children() > 1 ? 0 : 1;
            case COUPLE_WITH_CHILDREN -> kind.children() > 2 ? 2 : kind.children() > 1 ? 3 : 4;
            default -> 5;
        };
    }

    /** Fills a home and returns its leader's age. That suits the host's, if it has one and the children leave a choice. */
    private int fill(int home, int hostAge) {
        HouseholdKind kind = homes.family(home);
        int first = homes.firstSlot(home);
        if (homes.seat(first) == Seat.SINGLE && waiting[homes.pool(first)].isFree()) {
            // Homes come in random order, and these have nobody else to suit.
            homes.put(waiting[homes.pool(first)].next(), first);
            return homes.ageAt(first);
        }
        int firstChild = first + kind.leaders().size();
        int firstOther = firstChild + kind.children();
        boolean female = homes.seat(first).admits(true);
        boolean leaderFirst = kind.children() == 0
                || ((homes.lodges(home) || kind.leaders().size() == 1)
                        && homes.berth(firstChild).ages().equals(Berth.ANY_AGE));
        Steering parents = female ? mothers : fathers;
        int lead;
        if (leaderFirst) {
            suit(gaps.lodger, hostAge);
            lead = draw(first, kind);
            drawChildren(firstChild, firstOther, lead, female);
        } else {
            int meanAge = drawChildren(firstChild, firstOther, NOBODY, female);
            suit(gaps.parent(female), meanAge);
            lean(parents, firstChild, firstOther);
            for (int age = 0; hostAge != NOBODY && age < suits.length; age++) {
                suits[age] *= gaps.lodger.at(age - hostAge);
            }
            lead = draw(first);
        }
        count(parents, first, firstChild, firstOther);
        if (kind.leaders().size() == 2) {
            boolean father = female && !homes.seat(first + 1).admits(true) && gaps.isGiven(Derived.FATHER_GAP);
            suit(gaps.partner, lead);
            lean(fathers, firstChild, father ? firstOther : firstChild);
            draw(first + 1);
            count(fathers, first + 1, firstChild, father ? firstOther : firstChild);
        }
        for (int slot = firstOther; slot < homes.firstSlot(home + 1); slot++) {
            suit(kind.type() == HouseholdType.OTHER ? gaps.housemate : gaps.relative, lead);
            draw(slot, kind);
        }
        return lead;
    }

    private void suit(Gaps.Curve curve, int beside) {
        if (beside == NOBODY) {
            Arrays.fill(suits, 1);
        } else {
            curve.copy(beside, suits, 0, suits.length);
        }
    }

    private void weigh(Gaps.Curve byAge) {
        for (int age = 0; age < suits.length; age++) {
            suits[age] *= byAge.at(age);
        }
    }

    private void lean(Steering parents, int firstChild, int end) {
        for (int child = firstChild; child < end; child++) {
            parents.above(homes.ageAt(child), suits);
        }
    }

    private void count(Steering parents, int parent, int firstChild, int end) {
        for (int child = firstChild; child < end; child++) {
            parents.count(homes.ageAt(parent) - homes.ageAt(child));
        }
    }

    /**
     * Draws each next child just older than the oldest or just younger than the youngest, and returns their mean age.
     *
     * @param parent the age that they are to suit, if there is a parent yet
     */
    private int drawChildren(int from, int to, int parent, boolean female) {
        int youngest = Gaps.OLDEST;
        int oldest = 0;
        int sum = 0;
        for (int slot = from; slot < to; slot++) {
            if (slot == from) {
                Arrays.fill(suits, 1);
                weigh(to - from > 1 ? Gaps.AMONG_SIBLINGS : Gaps.ONLY_CHILD);
            } else {
                Arrays.fill(suits, youngest, oldest, BETWEEN);
                gaps.sibling.copy(youngest, suits, 0, youngest + 1);
                gaps.sibling.copy(oldest, suits, oldest, suits.length);
                siblings.below(youngest, youngest < oldest, suits);
                siblings.above(oldest, suits);
            }
            if (parent != NOBODY) {
                for (int age = 0; age < suits.length; age++) {
                    suits[age] *= gaps.child(female).at(age - parent);
                }
                (female ? mothers : fathers).below(parent, true, suits);
            }
            int next = draw(slot);
            if (slot > from) {
                siblings.count(Math.max(youngest - next, next - oldest));
            }
            youngest = Math.min(youngest, next);
            oldest = Math.max(oldest, next);
            sum += next;
        }
        return sum / Math.max(1, to - from);
    }

    private int draw(int slot, HouseholdKind kind) {
        if (kind.type() == HouseholdType.OTHER) {
            weigh(Gaps.AMONG_HOUSEMATES);
        }
        return draw(slot);
    }

    /** Puts someone who suits in the slot, and returns their age. */
    private int draw(int slot) {
        homes.put(waiting[homes.pool(slot)].draw(homes.berth(slot).ages(), suits), slot);
        return homes.ageAt(slot);
    }
}
