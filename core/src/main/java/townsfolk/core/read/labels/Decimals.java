package townsfolk.core.read.labels;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Numbers with fractions, among bands that have whole bounds. */
public final class Decimals {
    /** Digits alone are left out, as they are a band already or else a code. */
    private static final Pattern PLAIN = Pattern.compile("(?!-?\\d+$)-?[\\d.,]*\\d(?:[eE][-+]\\d+)?");

    private static final Pattern OPEN_BELOW = Pattern.compile("[(\\]].*]");

    private Decimals() {}

    /** Whether a fraction counts as the next whole number under these bands. In (0,5] and (5,10], 5.3 belongs above. */
    public static boolean roundUp(Collection<String> bands) {
        return bands.stream().anyMatch(OPEN_BELOW.asMatchPredicate());
    }

    /** The value of each label that is such a number. The decimal mark is a point, unless a label shows otherwise. */
    public static Map<String, Double> values(Collection<String> labels) {
        List<String> numbers = labels.stream()
                .filter(label -> PLAIN.matcher(label).matches() && Numeral.bare(label) != null)
                .toList();
        char mark = numbers.stream().anyMatch(number -> Numeral.decimalMark(number) == ',') ? ',' : '.';
        Map<String, Double> values = new LinkedHashMap<>();
        for (String number : numbers) {
            char own = Numeral.decimalMark(number);
            values.put(
                    number,
                    Double.parseDouble(
                            Numeral.plain(number, own == Numeral.AMBIGUOUS ? mark : own == ',' ? ',' : '.')));
        }
        return values;
    }
}
