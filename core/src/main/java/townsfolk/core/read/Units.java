package townsfolk.core.read;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises a title, heading or unit that says the numbers are thousands. */
final class Units {
    /** The topic of that fact. */
    static final String THOUSANDS = "thousands";

    private static final String DIGITS = "1[ .,\u00a0]?000";
    private static final Pattern SAYS_THOUSANDS = Pattern.compile("(?iu)(?<!per |pro |je |pour )(?:\\((?:x ?|in )?"
            + DIGITS
            + "(?: \\p{L}+)?\\)|\\b(?:x ?|in )" + DIGITS + "(?![ .,]?\\d)|['’(]000s?\\b|\\bthousands?\\b|\\bmilliers\\b"
            + "|\\btausend\\b|\\btusental\\b|\\bTHS(?:_\\w+)?\\b)");

    private Units() {}

    /** The unit of a long table that gives thousands in every row. SDMX gives it as a power of ten. */
    static Optional<String> statedInRows(Body body, Texts texts) {
        return body.fields().stream()
                .filter(field -> body.size() > 0 && field.role() != Field.Role.VALUE)
                .filter(field -> field.name().equals("UNIT_MULT")
                        ? texts.text(field.code(0)).matches("3(:.*)?")
                        : isThousands(texts.text(field.code(0))))
                .filter(field -> IntStream.range(0, body.size()).allMatch(row -> field.code(row) == field.code(0)))
                .map(field -> field.name() + " " + texts.text(field.code(0)))
                .findFirst();
    }

    static boolean isThousands(String text) {
        return SAYS_THOUSANDS.matcher(text).find();
    }
}
