package townsfolk.households.matching;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.read.Band;
import townsfolk.households.seating.Berth;

/**
 * The people of one zone's pool who have no slot yet, by age. A slot is never given someone whom the later slots need:
 * by Hall's theorem, they can all be filled as long as no range of ages has more slots within it than people.
 */
final class WaitingList {

    /** The people of each age at the start of its stretch. */
    private final int[] waiting;

    private final int[] starts = new int[Gaps.OLDEST + 1];
    private final int[] left = new int[Gaps.OLDEST + 1];
    /** No other ages are left than from the first up to the second. */
    private int youngest;

    private int tooOld = Gaps.OLDEST + 1;

    private final UniformRandomProvider random;
    private final Band[] ranges;
    /** For each range, the people in it less the slots within it. */
    private final int[] spare;

    /** Takes the people in order of age, and the number of slots that ask for each range of ages. */
    WaitingList(int[] people, IntUnaryOperator ageOf, Map<Band, Integer> slots, UniformRandomProvider random) {
        this.random = random;
        waiting = people;
        for (int i = waiting.length - 1; i >= 0; i--) {
            starts[ageOf.applyAsInt(waiting[i])] = i;
            left[ageOf.applyAsInt(waiting[i])]++;
        }
        ranges = slots.keySet().stream()
                .flatMap(first -> slots.keySet().stream()
                        .map(second -> new Band(first.low(), Math.max(first.high(), second.high()))))
                .filter(range -> !range.equals(Berth.ANY_AGE))
                .distinct()
                .toArray(Band[]::new);
        spare = new int[ranges.length];
        for (int i = 0; i < ranges.length; i++) {
            Band range = ranges[i];
            spare[i] = Arrays.stream(left, Math.min(range.low(), end(range)), end(range))
                            .sum()
                    - slots.entrySet().stream()
                            .filter(asked -> range.contains(asked.getKey()))
                            .mapToInt(Map.Entry::getValue)
                            .sum();
        }
    }

    private static int end(Band range) {
        return Math.min(range.high(), Gaps.OLDEST) + 1;
    }

    /**
     * Takes someone for a slot that asks for some ages: each age in proportion to how many are left and to how well it suits.
     *
     * @param suits by age; it is used up
     */
    int draw(Band asked, double[] suits) {
        while (left[youngest] == 0) {
            youngest++;
        }
        while (left[tooOld - 1] == 0) {
            tooOld--;
        }
        for (int i = 0; i < ranges.length; i++) {
            if (spare[i] <= 0 && !ranges[i].contains(asked)) {
                Arrays.fill(suits, Math.min(ranges[i].low(), end(ranges[i])), end(ranges[i]), 0);
            }
        }
        int age = drawAge(Math.max(youngest, asked.low()), Math.min(tooOld, end(asked)), suits);
        if (age < 0) {
            Arrays.fill(suits, 1);
            age = drawAge(youngest, tooOld, suits);
        }
        for (int i = 0; i < ranges.length; i++) {
            spare[i] +=
                    (ranges[i].contains(asked) ? 1 : 0) - (ranges[i].low() <= age && age <= ranges[i].high() ? 1 : 0);
        }
        return take(age);
    }

    /** Whether any of its people may take any of its slots. */
    boolean isFree() {
        return ranges.length == 0;
    }

    /** Takes the youngest, at no cost, for a slot of a free list that all ages suit alike. */
    int next() {
        while (left[youngest] == 0) {
            youngest++;
        }
        return take(youngest);
    }

    private int take(int age) {
        int chosen = starts[age] + random.nextInt(left[age]);
        int person = waiting[chosen];
        waiting[chosen] = waiting[starts[age] + --left[age]];
        return person;
    }

    /** One of the ages from the first up to the second, or -1 if nobody of them suits. */
    private int drawAge(int from, int to, double[] suits) {
        int[] counts = left;
        double total = 0;
        for (int age = from; age < to; age++) {
            total += counts[age] * suits[age];
            suits[age] = total;
        }
        if (total == 0) {
            return -1;
        }
        double point = random.nextDouble() * total;
        int age = from;
        while (suits[age] <= point) {
            age++;
        }
        return age;
    }
}
