package townsfolk.core.read.labels;

import java.text.Normalizer;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import townsfolk.core.input.Origin;

/** Recognises a title, heading or unit that says what the numbers are: thousands, percentages, errors, averages. */
public final class Units {
    /** The topics of the facts that give a whole file's unit. */
    public static final String THOUSANDS = "thousands";

    public static final String LARGER = "unit";

    private static final String NOT_A_RATE = "(?<!per |pro |je |pour |por |na |på )";
    private static final String DIGITS = "1[ .,\u00a0]?000";
    private static final Pattern SAYS_THOUSANDS = Pattern.compile(
            "(?iu)" + NOT_A_RATE + "(?:\\((?:x ?|in )?" + DIGITS
                    + "(?: \\p{L}+)?\\)|\\b(?:x ?|in )" + DIGITS
                    + "(?![ .,]?\\d)|['’(]000s?\\b|(?<![\\d-])1?[ ,]?000'?s\\b"
                    + "|^" + DIGITS
                    + " (?:pers|inhab|einw|inw|henk)\\p{L}*$|\\bTHS(?:_\\w+)?\\b|千人|천 ?명|(?<!\\p{L}|\\d )"
                    + "(?:thousands?(?! oaks| islands)|milliers|tausend|tsd|tusental|tusinde|tuhatta|duizendtallen|migliaia"
                    + "|milhares|en miles|miles de|mil pessoas|tys\\.|w tysiącach|v tisících|тыс\\.?|тысяч|тис\\.|tis\\.|tūkst\\.?|ezer fő|bin kişi|ribu|nghìn|mii (?:de )?pers\\p{L}*)(?!\\p{L}))");
    private static final Pattern SAYS_MYRIADS = Pattern.compile("(?<![\\d十百千每])[万萬]人|(?<![\\d십백천])만 ?명");
    private static final Pattern SAYS_MILLIONS = Pattern.compile(
            "(?iu)" + NOT_A_RATE
                    + "(?:百万人|(?<!\\p{L}|\\d )(?:millions?|millionen|mio|mln|miljoen|miljoner|millones|milhões|milioni|млн)(?!\\p{L}))");

    private static final Pattern SAYS_PERCENT = Pattern.compile(
            "(?iu)(?<!\\d ?)%|(?<!\\p{L})(?:pct|perc|per ?cent(?!il)\\p{L}*|pro[csz]ent\\p{L}*|po[u]?rcent\\p{L}*"
                    + "|shares?|proportions?|anteile?|aandeel|andel|osuus)(?!\\p{L})|割合|構成比|비율");
    private static final Pattern SAYS_ERROR = words("margins? of error|moe|annotations?|standard errors?"
            + "|confidence (?:interval|limit)s?|coefficient of variation|marge d.erreur|marge[mn] de error?|standardfehler"
            + "|felmarginal|foutmarge|coeficiente de varia\\p{L}+");
    private static final Pattern SAYS_DERIVED = words("averages?|avg|mean|median[ae]?|density|rates?|ratio|index|rank"
            + "|change|growth|per[ _](?:\\d+|capita|household|dwelling|woman)|km2|sq ?km|hectares?|latitude|longitude|gemiddeld\\p{L}*|\\p{L}*dichtheid"
            + "|durchschnitt\\p{L}*|\\p{L}*dichte|fläche|moyenn?e?|médian|densité|taux|superf[ií]cie|promedio|m[eé]di[ao]"
            + "|densida[de]+|densità|tasa|taxa|medel\\p{L}+|gennemsnit\\p{L}*|gjennomsnitt\\p{L}*|keski-ikä|średni\\p{L}*"
            + "|.*(?:平均|密度|性比|평균|밀도|성비).*");
    private static final Pattern SAYS_PEOPLE = Pattern.compile(
            "(?iu)(?:(?:total|number of|resident|aantal|antal|thousand)[ _]?)*"
                    + "(?:pop|population|persons?|people|residents|inhabitants|personen|personer|personnes|personas|pessoas|persone"
                    + "|inwoners|bevolking|einwohner|bevölkerung|habitante?s|abitanti|poblaci[oó]n|população|popolazione|befolkning"
                    + "|folkmängd|folketal|väestö|henkilöä|ludność|mieszkańcy|obyvatel[eé]?|népesség|nüfus|население|人口|人|인구|명)(?:[ _,(]+(?:total|\\d+)\\)?)*");

    private Units() {}

    private static Pattern words(String words) {
        return Pattern.compile("(?iu)(?<!\\p{L})(?:" + words + ")(?!\\p{L})");
    }

    public static boolean isPercent(String heading) {
        return SAYS_PERCENT.matcher(heading).find();
    }

    /** Whether a heading is of a margin of error, or of something else that is said about a figure. */
    public static boolean isError(String heading) {
        return SAYS_ERROR.matcher(heading).find();
    }

    /** Whether a heading is of figures that cannot be added up, such as an average, a density or a surface. */
    public static boolean isDerived(String heading) {
        String words = Normalizer.normalize(heading, Normalizer.Form.NFKC).replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
        return SAYS_DERIVED.matcher(words).find();
    }

    /** Whether a heading or unit says "people" and no more. */
    public static boolean isPeople(String heading) {
        return SAYS_PEOPLE.matcher(heading).matches();
    }

    /** Whether a step of a path names a measure. It is short, and a range such as "10 to 15 percent" is none. */
    public static boolean hasStep(String path, Predicate<String> measure) {
        return Stream.of(path.split("!!|[:;] "))
                .filter(step -> step.matches("\\D{1,32}"))
                .anyMatch(measure);
    }

    public static boolean isThousands(String text) {
        return SAYS_THOUSANDS.matcher(text).find();
    }

    /** What a text says that each figure stands for: 1, a thousand, ten thousand or a million. */
    public static int factor(String text) {
        if (SAYS_MYRIADS.matcher(text).find()) {
            return 10_000;
        }
        return isThousands(text) ? 1000 : SAYS_MILLIONS.matcher(text).find() ? 1_000_000 : 1;
    }

    /** Ten to the power that a cell gives, as in {@code 3} or {@code 3: Thousands}. A blank is 0. */
    public static double power(String exponent, Origin origin) {
        String digits = exponent.split(":", 2)[0].strip();
        if (!digits.matches("-?\\d\\d?|")) {
            throw origin.error("the exponent is \"" + exponent + "\", which is no power of ten such as 0, 3 or 6.");
        }
        return digits.isEmpty() ? 1 : Math.pow(10, Integer.parseInt(digits));
    }

    /** Adds a text to a file's facts if it gives a factor. */
    public static void note(String text, Map<String, String> facts) {
        if (factor(text) > 1) {
            facts.putIfAbsent(isThousands(text) ? THOUSANDS : LARGER, text);
        }
    }
}
