package townsfolk.core.audit;

import java.util.Locale;

/**
 * Why a table is not met as published, as the inputs show it.
 *
 * @param sentence names the other table and the margin, or the rule
 * @param amount the part of the table's total absolute error that it accounts for
 * @param contradiction whether it is more than rounding, and is not to be expected of a pattern
 */
public record Reason(String sentence, double amount, boolean contradiction) {
    /** Less than this is not one person. */
    static final double NOBODY = 0.5;

    static final String OR_PATTERN = " If it is of another area or year, say so with the key pattern.";

    static String count(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }
}
