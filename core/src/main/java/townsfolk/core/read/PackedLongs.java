package townsfolk.core.read;

import java.util.ArrayList;
import java.util.List;

/** A growing list of longs. Each run of 4,096 takes only as many bytes a value as its spread needs. */
final class PackedLongs {
    private static final int SHIFT = 12;
    private static final int RUN = 1 << SHIFT;

    /** The values less {@code base}, least significant byte first. */
    private record Run(long base, int width, byte[] bytes) {}

    private final List<Run> runs = new ArrayList<>();
    private final long[] open = new long[RUN];
    private int size;

    void add(long value) {
        open[size++ & (RUN - 1)] = value;
        if ((size & (RUN - 1)) == 0) {
            pack();
        }
    }

    long get(int index) {
        int at = index & (RUN - 1);
        if (index >> SHIFT == runs.size()) {
            return open[at];
        }
        Run run = runs.get(index >> SHIFT);
        long value = 0;
        for (int b = 0; b < run.width; b++) {
            value |= (run.bytes[at * run.width + b] & 0xffL) << (8 * b);
        }
        return run.base + value;
    }

    int size() {
        return size;
    }

    private void pack() {
        long low = open[0];
        long high = open[0];
        for (long value : open) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        int width = (Long.SIZE - Long.numberOfLeadingZeros(high - low) + 7) / 8;
        byte[] bytes = new byte[RUN * width];
        for (int b = 0; b < width; b++) {
            for (int at = 0; at < RUN; at++) {
                bytes[at * width + b] = (byte) ((open[at] - low) >>> (8 * b));
            }
        }
        runs.add(new Run(low, width, bytes));
    }
}
