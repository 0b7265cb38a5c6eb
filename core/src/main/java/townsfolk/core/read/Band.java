package townsfolk.core.read;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import townsfolk.core.read.labels.BandLabel;

/** A range of whole numbers with both bounds included. An open end is {@link #OPEN} or its negative. */
public record Band(int low, int high) {
    public static final int OPEN = BandLabel.OPEN;

    /** The shapes whose upper bound some writers include, and others leave to the next band. */
    private static final Set<String> SHARING = Set.of("N-N", "N≤", "-N");

    /** Reads a label such as {@code 7}, {@code 5-9}, {@code 85+}, {@code 15 tot 25 jaar} or {@code Y_LT5}. */
    public static Optional<Band> parse(String label) {
        return BandLabel.parse(label).map(read -> new Band(read.low(), read.high()));
    }

    /**
     * Reads the labels of one dimension together, leaving out those that are no band. Neighbours settle what a label
     * alone does not: a shared bound is exclusive above, {@code over 65} after {@code 60-64} starts at 65, and
     * {@code -14} before {@code 15-24} is no negative number.
     */
    public static Map<String, Band> parseAll(Collection<String> labels) {
        Map<String, BandLabel> read = new LinkedHashMap<>();
        labels.forEach(label -> BandLabel.parse(label).ifPresent(band -> read.put(label, band)));
        Set<Integer> starts = new HashSet<>();
        Set<Integer> ends = new HashSet<>();
        int negatives = 0;
        for (BandLabel band : read.values()) {
            ends.add(band.high());
            negatives += band.high() < 0 ? 1 : 0;
            if (band.low() < band.high()) {
                starts.add(band.low());
            }
        }
        boolean oneNegative = negatives == 1 && !ends.contains(0);
        Map<String, Band> bands = new LinkedHashMap<>();
        read.forEach((text, label) -> {
            Band band = new Band(label.low(), label.high());
            if (SHARING.contains(label.shape())
                    && band.low < band.high
                    && starts.contains(band.high)
                    && !starts.contains(band.high + 1)) {
                band = new Band(band.low, band.high - 1);
            } else if (label.shape().equals(">N") && ends.contains(band.low - 2) && !ends.contains(band.low - 1)) {
                band = new Band(band.low - 1, OPEN);
            } else if (oneNegative && band.low == band.high && band.high < 0 && starts.contains(1 - band.high)) {
                band = new Band(-OPEN, -band.high);
            }
            bands.put(text, band);
        });
        return bands;
    }

    public boolean contains(Band other) {
        return low <= other.low && other.high <= high;
    }

    public boolean overlaps(Band other) {
        return low <= other.high && other.low <= high;
    }

    @Override
    public String toString() {
        if (low == -OPEN) {
            return "under " + (high + 1);
        }
        return low == high ? Integer.toString(low) : high == OPEN ? low + "+" : low + (low < 0 ? " to " : "-") + high;
    }
}
