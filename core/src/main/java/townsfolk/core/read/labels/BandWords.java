package townsfolk.core.read.labels;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words of which ranges are made, and how a label is cut into them. */
final class BandWords {
    /** The sign of a currency. */
    static final String MONEY = "$";

    /** The sign of what a size counts, such as persons or rooms. */
    static final String COUNTED = "#";

    /** Each word's sign, which is empty for one that says nothing about the bounds. */
    static final Map<String, String> SIGNS = table(
            "- - ~ to through thru à bis t/m till til hasta até ate 至 到",
            "< < lt under less fewer below younger tot jonger minder onder unter jünger weniger moins yngre alle"
                    + " menos menor menores meno poniżej mniej 未満 未满 未滿 不满 不滿 不足 미만",
            "> > gt + over ov older more above plus inf ouder meer boven mehr älter über darüber äldre över däröver"
                    + " eldre ældre derover mer mere fler flera flere yli enemmän eldri vanemad más mas mais mayor"
                    + " mayores adelante acima più piu oltre powyżej ponad więcej starsi",
            "≥ ≥ >= ge from least vanaf minimaal ab mindestens partir desde almeno 以上 이상",
            "≤ ≤ <= le most maximaal höchstens jusqu fino 以下 이하",
            "! 超 초과",
            "| between entre tra zwischen tussen",
            "& & and or en of und oder et ou och eller og ja tai e o i lub",
            "$ $ € £ ¥ ₩ ₹ ₽ ₪ ₺ usd eur gbp chf sek nok dkk pln brl aud cad nzd dollar dollars euro euros pounds"
                    + " kr kronor kroner zł pesos reais yen 円 元 원",
            "# person persons pers people persoon personen persoons personne personnes personer henkilöä child"
                    + " children kind kinderen kinder kindern enfant enfants barn børn member members resident"
                    + " residents worker workers earner earners employee employees car cars vehicle vehicles room rooms"
                    + " bedroom bedrooms persona personas miembro miembros integrantes ocupante ocupantes hijo hijos"
                    + " pessoa pessoas morador moradores filho filhos persone componente componenti figlio figli"
                    + " osoba osoby osób osobowe dziecko dzieci 人 名 인 명",
            " y age aged ages year years yr yrs old olds than at up last birthday leeftijd jaar jaren"
                    + " jarigen jarige dan van alter jahr jahre jahren jährige jähriger als von im an ans âge de d"
                    + " ' år års ålder alder än enn end åringar årige åringer ára árs vuotta vuotiaat v aastased"
                    + " in household households available motor año años ano anos edad idade hogar hogares anno anni"
                    + " età di lat lata rok roku wiek wieku niż 歳 才 岁 歲 周岁 満 及 世帯 户 戶 세 살 가구");

    static final Map<String, String> MULTIPLES = table(
            "1000 k thousand mil mila tys 千 천",
            "10000 万 萬 만",
            "1000000 m million millions mln mio 百万 백만",
            "100000000 億 亿 억");

    static final List<String> ENGLISH_NUMBERS =
            List.of("zero one two three four five six seven eight nine ten eleven twelve".split(" ", -1));

    /** These are names and other words too, so they are numbers only before something that is counted. */
    static final Map<String, String> OTHER_NUMBERS = table(
            "0 no geen keine kein aucun sans sin sem senza",
            "1 un una uno um uma une ein eine een één 一",
            "2 dos dois duas due deux zwei twee 二 两",
            "3 tres três tre trois drei drie 三",
            "4 cuatro quatro quattro quatre vier 四",
            "5 cinco cinque cinq fünf vijf 五",
            "6 seis sei sechs zes 六",
            "7 siete sete sette sept sieben zeven 七",
            "8 ocho oito otto huit acht 八",
            "9 nueve nove neuf neun negen 九",
            "10 diez dez dieci dix zehn tien 十");

    /** Scripts without spaces are cut at the words that are known, the longest first. */
    private static final String UNSPACED = Stream.of(SIGNS, MULTIPLES)
            .flatMap(words -> words.keySet().stream())
            .filter(word -> word.length() > 1 && word.charAt(0) >= '\u3000')
            .sorted(Comparator.comparing(String::length).reversed())
            .collect(Collectors.joining("|"));

    private static final Pattern TOKEN =
            Pattern.compile("(?:(?<![^ <>=])-)?(?:(?:[1-9]\\d{0,2}(?:,\\d\\d)*(?:[,. '’]\\d{3})+"
                    + "(?!\\d)|\\d+)(?:[.,]\\d\\d?(?!\\d))?)|t/m|" + UNSPACED + "|\\p{IsLatin}+|[<>]=|[^\\s_:.,()]");

    /** Square metres, and footnote marks. */
    private static final Pattern UNSAID =
            Pattern.compile("(?<=\\d) ?(?:m[²2]|㎡|qm|sq\\.? ?m)(?![\\p{L}\\d])|[" + Numeral.RAISED + "]+\\)?");

    /** Each pattern in turn is replaced. */
    private static final List<Map.Entry<Pattern, String>> SPELLINGS = List.of(
            spelling("[\\p{Pd}\u2212\u223c]", "-"),
            spelling("^k_(.*)_\\d+$", "$1"),
            spelling("(?<=\\p{Ll})(?=\\p{Lu})", " "),
            spelling("(?<=\\d)(?:[_T]| -)(?=\\d)", "-"),
            spelling("(?i)(?<![a-z])(?:r|us|a|au|c|ca|nz|hk|nt|s)\\$", "\\$"),
            // A weekly band may be followed by the same band for a year.
            spelling("(?<=\\p{Sc}.{1,40}) \\(\\p{Sc}[^()]*\\)$", ""),
            spelling("(?i)(?<=\\p{Sc}.{1,40}) (?:per|a) (?:week|month|year|annum)$", ""),
            spelling("(?iu)-(?=jährig|jarig|year|old|åring|årig|vuotia|pers|plus|or-|more|osobow|(?:bed)?room)", " "),
            spelling("(?i)tot en met| a (?=[^ ])| do (?=[^ ])|^do ", " to "),
            spelling("(?i)^(?:da|od) ", "from "),
            spelling("(?i)(?<=\\d) y (?=\\d)", " and "),
            spelling("(?i) in (?:su|poi)$", "+"),
            spelling("(?i)(?<= cars?) or vans?", ""),
            spelling("^만 ?", ""));

    private BandWords() {}

    /** Numbers, words and signs, in lower case. */
    static List<String> of(String label) {
        String text = Normalizer.normalize(UNSAID.matcher(label).replaceAll(""), Normalizer.Form.NFKC);
        for (Map.Entry<Pattern, String> spelling : SPELLINGS) {
            text = spelling.getKey().matcher(text).replaceAll(spelling.getValue());
        }
        return TOKEN.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static Map.Entry<Pattern, String> spelling(String pattern, String replacement) {
        return Map.entry(Pattern.compile(pattern), replacement);
    }

    /** Each line is a meaning, which may be empty, and then the words that have it. */
    private static Map<String, String> table(String... lines) {
        Map<String, String> meanings = new HashMap<>();
        for (String line : lines) {
            List<String> words = List.of(line.split(" ", -1));
            words.subList(1, words.size()).forEach(word -> meanings.put(word, words.get(0)));
        }
        return meanings;
    }
}
