package townsfolk.core.read;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A range of whole numbers with both bounds included. An open end is {@link #OPEN} or its negative. */
public record Band(int low, int high) {
    public static final int OPEN = 1_000_000_000;

    private static final Pattern PLAIN = Pattern.compile("(-?\\d{1,9})(?:\\s*-\\s*(-?\\d{1,9})|(\\+))?");

    /** Reads a label such as {@code 7}, {@code 5-9} or {@code 85+}. */
    public static Optional<Band> parse(String label) {
        Matcher match = PLAIN.matcher(label.strip());
        if (!match.matches()) {
            return Optional.empty();
        }
        int low = Integer.parseInt(match.group(1));
        int high = match.group(3) != null ? OPEN : match.group(2) != null ? Integer.parseInt(match.group(2)) : low;
        return low <= high ? Optional.of(new Band(low, high)) : Optional.empty();
    }

    /** Reads the labels of one dimension together, leaving out those that are no band. A shared bound is exclusive above. */
    public static Map<String, Band> parseAll(Collection<String> labels) {
        Map<String, Band> bands = new LinkedHashMap<>();
        labels.forEach(label -> parse(label).ifPresent(band -> bands.put(label, band)));
        Set<Integer> starts = new HashSet<>();
        bands.values().stream().filter(band -> band.low < band.high).forEach(band -> starts.add(band.low));
        bands.replaceAll((label, band) ->
                band.low < band.high && starts.contains(band.high) ? new Band(band.low, band.high - 1) : band);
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
        return low == high ? Integer.toString(low) : high == OPEN ? low + "+" : low + "-" + high;
    }
}
