package townsfolk.core.read.labels;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways of writing a number: grouping, either decimal mark, an exponent, a percent sign and flags. */
public final class Numeral {
    /** What {@link #decimalMark} gives for a number that reads the same under either mark. */
    public static final char EITHER = ' ';

    /** What {@link #decimalMark} gives for {@code 1.234} and {@code 1,234}. */
    public static final char AMBIGUOUS = '?';

    /** Eurostat writes any number of flags, in this order. */
    static final String FLAGS = "b?c?d?e?f?i?m?n?p?r?s?u?v?z?";

    /** The characters of a raised footnote mark. */
    static final String RAISED = "¹²³⁰⁴-⁹⁽⁾";

    private static final String GAPS = " \u00a0\u202f\u2009'’";
    private static final Pattern WRITTEN = Pattern.compile("(\\()?(?:±|\\+/-)? ?([-+\u2212–]?)"
            + "((?:\\d{1,3}(?:[" + GAPS + "]\\d{3})+|\\d+)(?:[.,]\\d+)?|[.,]\\d+"
            + "|[1-9]\\d{0,2}(?:,\\d{2,3})*,\\d{3}(?:\\.\\d+)?|[1-9]\\d{0,2}(?:\\.\\d{3})+(?:,\\d+)?)"
            + "([eE][-+]?\\d{1,4})?(?:[ \u00a0\u202f]?%)?(\\))?"
            + "(?: ?[*†‡" + RAISED + "]+|[eEpr]| [bcdefimnprsuvz]{1,3}| " + FLAGS
            + "| [A-F]| ?[(\\[][a-z]{1,3}[)\\]])?(?: ?[|@][A-Z])?");

    private static final Pattern ZERO_FRACTION = Pattern.compile("(?!-?[1-9]\\d{0,2}[.,]000$)(-?\\d+)[.,]0+");

    private Numeral() {}

    /** {@code 34.0} as {@code 34}, and any other text as it is. That includes {@code 34.000}, which may be thousands. */
    public static String withoutZeroFraction(String text) {
        if (!text.endsWith("0") || (text.indexOf('.') < 0 && text.indexOf(',') < 0)) {
            return text;
        }
        Matcher match = ZERO_FRACTION.matcher(text);
        return match.matches() ? match.group(1) : text;
    }

    /** The sign, digits, points, commas and exponent of a number, or null for any other text. */
    public static @Nullable String bare(String text) {
        int digits = 0;
        while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
            digits++;
        }
        if (digits == text.length()) {
            return digits == 0 ? null : text;
        }
        if (Character.isLetter(text.charAt(0))) {
            return null;
        }
        Matcher match = WRITTEN.matcher(text);
        if (!match.matches() || (match.group(1) == null) != (match.group(5) == null)) {
            return null;
        }
        StringBuilder bare =
                new StringBuilder(match.group(2).isEmpty() || match.group(2).equals("+") ? "" : "-");
        match.group(3).chars().filter(c -> GAPS.indexOf(c) < 0).forEach(c -> bare.append((char) c));
        return bare.append(Objects.requireNonNullElse(match.group(4), "")).toString();
    }

    /** The decimal mark that a bare number shows to be in use. */
    public static char decimalMark(String bare) {
        int last = Math.max(bare.lastIndexOf('.'), bare.lastIndexOf(','));
        if (last < 0) {
            return EITHER;
        }
        char mark = bare.charAt(last);
        if (bare.indexOf(mark) < last) {
            return other(mark);
        }
        int first = bare.startsWith("-") ? 1 : 0;
        boolean couldGroup = bare.length() - last == 4
                && last > first
                && last - first <= 3
                && bare.charAt(first) != '0'
                && bare.indexOf('e') + bare.indexOf('E') == -2;
        return couldGroup ? AMBIGUOUS : mark;
    }

    public static char other(char mark) {
        return mark == '.' ? ',' : '.';
    }

    /** The number as Java reads it. */
    public static String plain(String bare, char decimalMark) {
        return bare.replace(String.valueOf(other(decimalMark)), "").replace(',', '.');
    }

    /** The value of a small number written in digits alone, or -1. */
    public static int whole(String text) {
        int value = text.isEmpty() || text.length() > 9 ? -1 : 0;
        for (int i = 0; i < text.length() && value >= 0; i++) {
            char c = text.charAt(i);
            value = c >= '0' && c <= '9' ? 10 * value + c - '0' : -1;
        }
        return value;
    }
}
