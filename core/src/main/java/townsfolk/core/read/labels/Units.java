package townsfolk.core.read.labels;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    private static final Pattern SAYS_ERROR = Pattern.compile("(?iu)(?<!\\p{L})(?:margins? of error|moe|annotations?"
            + "|standard errors?|confidence (?:interval|limit)|coefficient of variation|marge d.erreur|marge[mn] de erro"
            + "r?|standardfehler|felmarginal|foutmarge)(?!\\p{L})");

    private Units() {}

    /** Whether a heading is of a margin of error, or of something else that is said about a figure. */
    public static boolean isError(String heading) {
        return SAYS_ERROR.matcher(heading).find();
    }

    /** Whether a step of a path names a measure. It is short, and a range such as "10 to 15 percent" is none. */
    public static boolean hasStep(String path, Predicate<String> measure) {
        return Stream.of(path.split("!!|[:;] "))
                .filter(step -> step.matches("\\D{1,32}"))
                .anyMatch(measure);
    }

    public static boolean isPercent(String heading) {
        return SAYS_PERCENT.matcher(heading).find();
    }

    public static boolean isThousands(String text) {
        return SAYS_THOUSANDS.matcher(text).find();
    }
}
