package townsfolk.core.input;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import townsfolk.core.Internal;

/** How labels are compared, and how a near miss is pointed out. */
public final class Labels {
    private static final int LISTED = 8;

    private Labels() {}

    /** Two labels are the same when their keys are: case, outer spaces and the way an accent is encoded do not count. */
    public static String key(String label) {
        String text = label.strip();
        boolean plain = true;
        for (int i = 0; i < text.length() && plain; i++) {
            plain = text.charAt(i) < 128;
        }
        return (plain ? text : Normalizer.normalize(text, Normalizer.Form.NFC)).toLowerCase(Locale.ROOT);
    }

    /** Matches labels by their keys, with {@code *} for any text. */
    @Internal
    public static Predicate<String> matcher(String pattern) {
        String key = key(pattern);
        if (key.indexOf('*') < 0) {
            return label -> key(label).equals(key);
        }
        Pattern regex = Pattern.compile(
                Stream.of(key.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*")), Pattern.DOTALL);
        return label -> regex.matcher(key(label)).matches();
    }

    /** The candidate that the label is most likely a slip for. */
    public static Optional<String> nearest(String label, Collection<String> candidates) {
        String key = key(label);
        int best = Math.min(3, (key.length() + 1) / 3) + 1;
        Optional<String> nearest = Optional.empty();
        for (String candidate : candidates) {
            if (withoutZeros(key(candidate)).equals(withoutZeros(key))) {
                return Optional.of(candidate);
            }
            int edits = new LevenshteinDistance(best).apply(key, key(candidate));
            // Two letters that changed places are one slip.
            int distance = edits == 2
                            && Arrays.equals(
                                    key.chars().sorted().toArray(),
                                    key(candidate).chars().sorted().toArray())
                    ? 1
                    : edits;
            if (distance >= 0 && distance < best) {
                best = distance;
                nearest = Optional.of(candidate);
            }
        }
        return nearest;
    }

    /** A sentence to append to an error, with its leading space, or nothing. */
    public static String suggestion(String label, Collection<String> candidates) {
        return nearest(label, candidates)
                .map(match -> " Did you mean \"" + match + "\"?"
                        + (withoutZeros(match).equals(withoutZeros(label)) ? " A leading zero was lost." : ""))
                .orElse("");
    }

    /** Ends a sentence such as {@code sex is "Femal", which is ...}. */
    public static String noneOf(String label, Collection<String> candidates) {
        List<String> all = List.copyOf(candidates);
        String choices = all.size() == 2 ? "neither " + all.get(0) + " nor " + all.get(1) : "not one of " + list(all);
        return choices + "." + suggestion(label, all);
    }

    /** Ends a sentence such as {@code people.csv has no ...}. */
    @Internal
    public static String noColumn(String name, Collection<String> columns) {
        return "column \"" + name + "\". It has " + list(columns) + "." + suggestion(name, columns);
    }

    /** The first few items, for a message. */
    public static String list(Collection<String> items) {
        return list(items, items.size());
    }

    /** The same, given the first of so many. */
    @Internal
    public static String list(Collection<String> items, int count) {
        String first = items.stream().limit(LISTED).collect(Collectors.joining(", "));
        return count > LISTED ? first + " and " + (count - LISTED) + " more" : first;
    }

    /** A code as a spreadsheet leaves it. */
    public static String withoutZeros(String code) {
        int start = 0;
        while (start < code.length() - 1 && code.charAt(start) == '0') {
            start++;
        }
        return code.substring(start);
    }
}
