package townsfolk.core.step;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.Internal;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;

/**
 * Deals levels out evenly along a sorted group, so that the new attribute is as independent of the others as whole
 * numbers allow. Row order would invent correlations, and a plain shuffle would add noise.
 */
public final class EvenSplit {
    /** Columns with more levels, such as ids and postcodes, would only undo the balance of the others. */
    private static final int MOST_LEVELS = 200;

    private static final int MOST_COMBINATIONS = 1024;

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
        if (IntStream.of(quotas).noneMatch(quota -> quota == rows.length)) {
            arrange(rows, random);
            cut(rows, quotas, random);
        }
    }

    /** The first half of a deal, which needs no quotas: sorts the rows, with ties at random. */
    @Internal
    public void arrange(int[] rows, UniformRandomProvider random) {
        ArraySampler.shuffle(random, rows);
        int[] codes = new int[rows.length];
        // Keys of few levels are sorted by as one, from the last to the first.
        for (int key = keys.size() - 1, count = 1; key >= 0 && rows.length > 1; key--) {
            keys.get(key).addCodes(rows, count, codes);
            count *= width(key);
            if (key == 0 || count * width(key - 1) > Math.min(MOST_COMBINATIONS, rows.length)) {
                sort(rows, codes, count);
                Arrays.fill(codes, 0);
                count = 1;
            }
        }
    }

    private int width(int key) {
        return keys.get(key).attribute().size() + 1;
    }

    /** The second half, for rows that have been arranged. */
    @Internal
    public static void cut(int[] rows, int[] quotas, UniformRandomProvider random) {
        int[] starts = new int[quotas.length + 1];
        Arrays.setAll(starts, level -> level == 0 ? 0 : starts[level - 1] + quotas[level - 1]);
        halve(rows, new int[rows.length], starts, 0, quotas.length, random);
    }

    private static void sort(int[] rows, int[] codes, int count) {
        int[] next = new int[count + 1];
        for (int code : codes) {
            next[code + 1]++;
        }
        if (next[codes[0] + 1] == rows.length) {
            return;
        }
        for (int code = 1; code < next.length; code++) {
            next[code] += next[code - 1];
        }
        int[] unsorted = rows.clone();
        for (int i = 0; i < rows.length; i++) {
            rows[next[codes[i]]++] = unsorted[i];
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
        if (wanted > 0 && wanted < size) {
            sample(rows, spare, starts[from], size, wanted, random.nextInt(size));
        }
        halve(rows, spare, starts, from, middle, random);
        halve(rows, spare, starts, middle, to, random);
    }

    private static void sample(int[] rows, int[] spare, int from, int size, int wanted, int start) {
        int lower = from;
        int upper = 0;
        int credit = start;
        for (int i = from, end = from + size; i < end; i++) {
            credit += wanted;
            if (credit >= size) {
                credit -= size;
                rows[lower++] = rows[i];
            } else {
                spare[upper++] = rows[i];
            }
        }
        System.arraycopy(spare, 0, rows, lower, upper);
    }
}
