package townsfolk.core.read.labels;

import java.util.regex.Pattern;

/** Recognises a title, heading or unit that says the numbers are thousands. */
public final class Units {
    /** The topic of that fact. */
    public static final String THOUSANDS = "thousands";

    private static final String DIGITS = "1[ .,\u00a0]?000";
    private static final Pattern SAYS_THOUSANDS = Pattern.compile("(?iu)(?<!per |pro |je |pour )(?:\\((?:x ?|in )?"
            + DIGITS
            + "(?: \\p{L}+)?\\)|\\b(?:x ?|in )" + DIGITS + "(?![ .,]?\\d)|['’(]000s?\\b|\\bthousands?\\b|\\bmilliers\\b"
            + "|\\btausend\\b|\\btusental\\b|\\bTHS(?:_\\w+)?\\b)");

    private Units() {}

    public static boolean isThousands(String text) {
        return SAYS_THOUSANDS.matcher(text).find();
    }
}
