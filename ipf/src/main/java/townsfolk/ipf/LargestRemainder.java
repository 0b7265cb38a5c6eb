package townsfolk.ipf;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Hamilton's method: whole numbers in proportion to weights, with an exact sum. */
public final class LargestRemainder {
    private LargestRemainder() {}

    /** Splits a total; equal remainders go to the earlier index, and all-zero weights count as equal. */
    public static int[] split(int total, double[] weights) {
        double sum = Arrays.stream(weights).sum();
        double[] exact = Arrays.stream(weights)
                .map(w -> sum > 0 ? w * total / sum : (double) total / weights.length)
                .toArray();
        int[] parts = Arrays.stream(exact).mapToInt(value -> (int) value).toArray();
        IntStream.range(0, parts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> parts[i] - exact[i]))
                .limit(total - IntStream.of(parts).sum())
                .toList()
                .forEach(i -> parts[i]++);
        return parts;
    }
}
