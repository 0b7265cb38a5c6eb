package townsfolk.core.read.labels;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A label read as a range, by its numbers and the signs between them: "5 bis unter 10 Jahre" has the shape
 * {@code N-<N}. One word outside the vocabulary makes it no band, so "Ward 5" and "6 months" are never taken for one.
 */
public record BandLabel(String shape, int low, int high) {
    public static final int OPEN = 1_000_000_000;

    private static final int LONGEST = 80;
    private static final Pattern PLAIN = Pattern.compile("(-?\\d{1,9})(?: ?- ?(-?\\d{1,9}))?");
    private static final Pattern TOKEN = Pattern.compile("(?<![^ <>=])-\\d+|\\d+|t/m|\\p{L}+|[<>]=|[^\\s_:.,()]");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}\u2212]");
    private static final Pattern NUMBERED_KEY = Pattern.compile("^k_(.*)_\\d+$");
    private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern JOINED = Pattern.compile("(?<=\\d)(?:[_T]| -)(?=\\d)");
    private static final Pattern SUFFIX = Pattern.compile("-(?=jährig|jarig|year|old|åring|årig|vuotia|person|plus)");
    private static final List<String> SPELLED =
            List.of("zero one two three four five six seven eight nine ten eleven twelve".split(" ", -1));
    private static final Map<String, String> SIGNS = signs(
            "- - to through thru à bis t/m till til",
            "< < lt under less fewer below younger tot jonger minder onder unter jünger weniger moins yngre alle",
            "> > gt + over older more above plus inf ouder meer boven mehr älter über darüber äldre över däröver"
                    + " eldre ældre derover mer mere fler flera flere yli enemmän eldri vanemad",
            "≥ ≥ >= ge from least vanaf minimaal ab mindestens partir",
            "≤ ≤ <= le most maximaal höchstens jusqu",
            "& & and or en of und oder et ou och eller og ja tai",
            " y age aged ages year years yr yrs old olds than at up between last birthday leeftijd jaar jaren"
                    + " jarigen jarige dan van alter jahr jahre jahren jährige jähriger als von im an ans âge de d"
                    + " ' år års ålder alder än enn end åringar årige åringer ára árs vuotta vuotiaat v aastased"
                    + " person persons people persoon personen personne personnes personer henkilöä child children"
                    + " kind kinderen kinder kindern enfant enfants barn børn in household households");

    public static Optional<BandLabel> parse(String label) {
        String text = label.strip();
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches()) {
            int first = Integer.parseInt(plain.group(1));
            return plain.group(2) == null ? of("N", first, first) : of("N-N", first, Integer.parseInt(plain.group(2)));
        }
        StringBuilder shape = new StringBuilder();
        List<Integer> numbers = new ArrayList<>();
        Matcher tokens = TOKEN.matcher(normalised(text));
        while (tokens.find()) {
            String token = tokens.group();
            boolean digits = Character.isDigit(token.charAt(token.length() - 1));
            if ((digits && token.length() <= 9) || SPELLED.contains(token)) {
                numbers.add(digits ? Integer.parseInt(token) : SPELLED.indexOf(token));
                shape.append('N');
            } else if (SIGNS.containsKey(token)) {
                shape.append(SIGNS.get(token));
            } else {
                return Optional.empty();
            }
        }
        String signs = shape.toString().replace("--", "-").replace("≥N-", "N-");
        return numbers.isEmpty() ? Optional.empty() : of(signs, numbers.get(0), numbers.get(numbers.size() - 1));
    }

    private static Optional<BandLabel> of(String shape, int first, int last) {
        BandLabel band =
                switch (shape) {
                    case "N", "N-N" -> new BandLabel(shape, first, last);
                    case "N&N" -> last == first + 1 ? new BandLabel(shape, first, last) : null;
                    case "N<N", "N-<N", "N&<N", "≥N<N" -> new BandLabel(shape, first, last - 1);
                    case "<N", "-<N" -> new BandLabel(shape, -OPEN, first - 1);
                    case "≤N", "≤-N", "-N", "N&<" -> new BandLabel(shape, -OPEN, first);
                    case ">N" -> new BandLabel(shape, first + 1, OPEN);
                    case "≥N", "-≥N", "N>", "N&>", "N-", "N->" -> new BandLabel(shape, first, OPEN);
                    default -> null;
                };
        return Optional.ofNullable(band).filter(found -> found.low <= found.high);
    }

    private static String normalised(String label) {
        String text =
                DASH.matcher(Normalizer.normalize(label, Normalizer.Form.NFKC)).replaceAll("-");
        text = NUMBERED_KEY.matcher(text).replaceAll("$1");
        text = JOINED.matcher(CAMEL.matcher(text).replaceAll(" ")).replaceAll("-");
        return SUFFIX.matcher(text.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .replace("tot en met", "to")
                .replace(" a ", " to ");
    }

    /** Each line is a sign, which may be empty, and then the words that stand for it. */
    private static Map<String, String> signs(String... lines) {
        Map<String, String> signs = new HashMap<>();
        for (String line : lines) {
            List<String> words = List.of(line.split(" ", -1));
            words.subList(1, words.size()).forEach(word -> signs.put(word, words.get(0)));
        }
        return signs;
    }
}
