package townsfolk.cli.report;

import java.math.BigDecimal;
import townsfolk.core.input.Labels;

/** Numbers as the report prints them. NaN is a dash. */
public final class Figures {
    static final String NONE = "–";

    private Figures() {}

    /** A number with so many decimals, and commas between thousands. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        StringBuilder text = new StringBuilder(BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .toPlainString());
        int first = text.charAt(0) == '-' ? 1 : 0;
        for (int place = text.length() - (decimals > 0 ? decimals + 1 : 0) - 3; place > first; place -= 3) {
            text.insert(place, ',');
        }
        return text.toString();
    }

    /** A count; a small one that is no whole number gets one decimal. */
    public static String count(double value) {
        return fixed(value, Math.abs(value) < 1000 && Math.abs(value - Math.rint(value)) >= 0.05 ? 1 : 0);
    }

    /** A fraction of one as a percentage. */
    public static String percent(double fraction) {
        return Double.isFinite(fraction)
                ? fixed(100 * fraction, fraction > 0.000005 && fraction < 0.001 ? 3 : 2) + "%"
                : NONE;
    }

    /** A count with its noun, as in "1 person" and "2 persons". */
    public static String of(long count, String noun) {
        return fixed((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
    }

    static String word(Enum<?> value) {
        return Labels.key(value.name());
    }
}
