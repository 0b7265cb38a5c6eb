package townsfolk.core.read.labels;

import java.util.regex.Pattern;

/** Recognises a title, heading or unit that says the numbers are thousands or percentages. */
public final class Units {
    /** The topic of that fact. */
    public static final String THOUSANDS = "thousands";

    private static final String DIGITS = "1[ .,\u00a0]?000";
    private static final Pattern SAYS_THOUSANDS = Pattern.compile("(?iu)(?<!per |pro |je |pour )(?:\\((?:x ?|in )?"
            + DIGITS
            + "(?: \\p{L}+)?\\)|\\b(?:x ?|in )" + DIGITS + "(?![ .,]?\\d)|['’(]000s?\\b|\\bthousands?\\b|\\bmilliers\\b"
            + "|\\btausend\\b|\\btusental\\b|\\bTHS(?:_\\w+)?\\b)");

    private static final Pattern SAYS_PERCENT = Pattern.compile(
            "(?iu)(?<!\\d ?)%|(?<!\\p{L})(?:pct|perc|per ?cent(?!il)\\p{L}*|pro[csz]ent\\p{L}*|po[u]?rcent\\p{L}*"
                    + "|shares?|proportions?|anteile?|aandeel|andel|osuus)(?!\\p{L})");

    private Units() {}

    public static boolean isPercent(String heading) {
        return SAYS_PERCENT.matcher(heading).find();
    }

    public static boolean isThousands(String text) {
        return SAYS_THOUSANDS.matcher(text).find();
    }
}
