package townsfolk.core.read.labels;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Labels;

/**
 * The labels of a national file's areas, indexed on first use so that a region finds its own without reading the rest.
 * Safe to share between threads.
 */
public final class AreaCodes {
    /** More strangers than any message lists or any check takes for a few, so that the rest need only be counted. */
    public static final int WITNESSES = 32;

    private final int size;
    private final IntFunction<@Nullable String> labels;
    private final Map<String, List<Integer>> byStem = new HashMap<>();

    /** The labels that can mean nothing but an area of just that code. */
    private @Nullable BitSet codes;

    private @Nullable Boolean ranges;

    /** A label is null where it is left out anyway. */
    public AreaCodes(int size, IntFunction<@Nullable String> labels) {
        this.size = size;
        this.labels = labels;
    }

    /** Codes are near each other by design, so their spelling shows nothing. */
    public static boolean isCode(String label) {
        for (int i = 0; i < label.length(); i++) {
            if (Character.isDigit(label.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** The codes that are none of these, not even but for zeros at their ends, less the first {@link #WITNESSES}. */
    public synchronized BitSet otherThan(Collection<String> known) {
        BitSet others = (BitSet) codes().clone();
        known.forEach(label -> byStem.getOrDefault(stem(label), List.of()).forEach(others::clear));
        for (int i = 0; i < WITNESSES && !others.isEmpty(); i++) {
            others.clear(others.nextSetBit(0));
        }
        return others;
    }

    /** Whether some label is a range, which takes in areas with other codes and depends on its neighbours. */
    public synchronized boolean hasRanges() {
        if (ranges == null) {
            boolean found = false;
            for (int i = 0; i < size && !found; i++) {
                String label = labels.apply(i);
                found = label != null
                        && BandLabel.parse(label)
                                .filter(band -> band.low() < band.high())
                                .isPresent();
            }
            ranges = found;
        }
        return ranges;
    }

    private BitSet codes() {
        if (codes == null) {
            BitSet found = new BitSet();
            byStem.clear();
            for (int i = 0; i < size; i++) {
                String label = labels.apply(i);
                if (label != null && isCode(label) && !label.contains("|") && !TotalLabel.matches(label)) {
                    found.set(i);
                    byStem.computeIfAbsent(stem(label), stem -> new ArrayList<>(1))
                            .add(i);
                }
            }
            codes = found;
        }
        return codes;
    }

    /** What {@code 034}, {@code 34} and {@code 34.0} have in common. */
    private static String stem(String label) {
        String key = Labels.key(label);
        int from = 0;
        int to = key.length();
        while (from < to && isPadding(key.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(key.charAt(to - 1))) {
            to--;
        }
        return key.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return c == '0' || c == '.' || c == ',';
    }
}
