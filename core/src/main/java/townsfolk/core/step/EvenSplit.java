package townsfolk.core.step;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;

/**
 * Deals levels out evenly along a sorted group, so that the new attribute is as independent of the others as whole
 * numbers allow. Row order would invent correlations, and a plain shuffle would add noise.
 */
public final class EvenSplit {
    /** Columns with more levels, such as ids and postcodes, would only undo the balance of the others. */
    private static final int MOST_LEVELS = 200;

    private final List<Levels> keys;

    /** Prepares to balance over a frame's attributes, those with the fewest levels first. */
    public EvenSplit(Frame frame) {
        keys = frame.columns().stream()
                .flatMap(column -> column instanceof Levels levels ? Stream.of(levels) : Stream.empty())
                .filter(levels -> levels.attribute().size() <= MOST_LEVELS)
                .sorted(Comparator.comparingInt(levels -> levels.attribute().size()))
                .toList();
    }

    /** Reorders the rows so that the first {@code quotas[0]} take the first level, the next the second, and so on. */
    public void deal(int[] rows, int[] quotas, UniformRandomProvider random) {
        if (IntStream.of(quotas).anyMatch(quota -> quota == rows.length)) {
            return;
        }
        ArraySampler.shuffle(random, rows);
        int[] spare = new int[rows.length];
        for (int key = keys.size() - 1; key >= 0; key--) {
            sort(rows, keys.get(key), spare);
        }
        int[] starts = new int[quotas.length + 1];
        Arrays.setAll(starts, level -> level == 0 ? 0 : starts[level - 1] + quotas[level - 1]);
        halve(rows, spare, starts, 0, quotas.length, random);
    }

    private static void sort(int[] rows, Levels key, int[] spare) {
        int[] next = new int[key.attribute().size() + 2];
        for (int i = 0; i < rows.length; i++) {
            spare[i] = key.code(rows[i]) + 1;
            next[spare[i] + 1]++;
        }
        if (next[spare[0] + 1] == rows.length) {
            return;
        }
        for (int code = 1; code < next.length; code++) {
            next[code] += next[code - 1];
        }
        int[] unsorted = rows.clone();
        for (int i = 0; i < rows.length; i++) {
            rows[next[spare[i]]++] = unsorted[i];
        }
    }

    /** A systematic sample takes the rows of the lower half of the levels; both halves keep their order. */
    private static void halve(int[] rows, int[] spare, int[] starts, int from, int to, UniformRandomProvider random) {
        int size = starts[to] - starts[from];
        if (to - from < 2 || size < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        int wanted = starts[middle] - starts[from];
        int lower = starts[from];
        int upper = 0;
        int credit = random.nextInt(size);
        for (int i = starts[from]; i < starts[to]; i++) {
            credit += wanted;
            if (credit >= size) {
                credit -= size;
                rows[lower++] = rows[i];
            } else {
                spare[upper++] = rows[i];
            }
        }
        System.arraycopy(spare, 0, rows, lower, upper);
        halve(rows, spare, starts, from, middle, random);
        halve(rows, spare, starts, middle, to, random);
    }
}
