package townsfolk.cli.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Levels;

/** The words that MATSim's {@code PersonUtils} and the models built on it test for, in place of a population's own. */
final class MatsimValues {
    /** The values of each such attribute. The first two stand for yes and no. */
    static final Map<String, List<String>> EXPECTED = Map.of(
            "sex", List.of("f", "m"),
            "employed", List.of("true", "false"),
            "hasLicense", List.of("yes", "no"),
            "carAvail", List.of("always", "never", "sometimes"));

    private static final Set<String> YES = Set.of("true", "yes", "1", "y", "t");
    private static final Set<String> NO = Set.of("false", "no", "0", "n", "f");
    private static final Pattern FEMALE = Pattern.compile("[fwvk]|females?|wom[ae]n|vrouw(?:en)?|weiblich|frau(?:en)?"
            + "|femmes?|f[ée]minin[oa]?|femenino|mujer(?:es)?|mulher(?:es)?|femmin[ae]|donn[ae]|kvin[dn](?:a|e|er|or)"
            + "|nainen|naiset|kobiet[ay]|女性?|여[자성]?");
    private static final Pattern MALE = Pattern.compile("m|males?|m[aeä]nn?|mannen|männlich|männer|hommes?|masculino?"
            + "|hombres?|home(?:m|ns)|maschio?|uomo|uomini|m[aæ]nd|mies|miehet|mężczyzna|mężczyźni|男性?|남[자성]?");

    /** What R, pandas and databases write for no value. */
    private static final Pattern MISSING = Pattern.compile("(?i)n/?a|nan|<na>|null");

    private MatsimValues() {}

    /** MATSim's value for each level that has one. */
    static Map<String, String> of(String name, List<String> levels, String female) {
        List<String> expected = EXPECTED.getOrDefault(name, List.of());
        boolean declared =
                levels.size() <= 2 && levels.stream().map(Labels::key).anyMatch(Labels.key(female)::equals);
        Map<String, String> values = new HashMap<>();
        for (String level : expected.isEmpty() ? List.<String>of() : levels) {
            String key = Labels.key(level);
            if (name.equals("sex")) {
                if (key.equals(Labels.key(female))
                        || (!declared && FEMALE.matcher(key).matches())) {
                    values.put(level, "f");
                } else if (declared || MALE.matcher(key).matches()) {
                    values.put(level, "m");
                }
            } else if (expected.contains(key)) {
                values.put(level, key);
            } else if (YES.contains(key) || NO.contains(key)) {
                values.put(level, expected.get(YES.contains(key) ? 0 : 1));
            }
        }
        // Beside H, M stands for women; beside 2, 1 need not be yes.
        boolean sure = values.size() == levels.size()
                || (name.equals("sex") && values.containsValue("f") && values.containsValue("m"));
        return sure ? values : Map.of();
    }

    /** The column with no value where it says NA, if it then holds numbers or is one that MATSim tests. */
    static Column withoutMissing(String name, Column column) {
        if (!(column instanceof Levels coded)
                || coded.attribute().levels().stream().noneMatch(MISSING.asMatchPredicate())) {
            return column;
        }
        List<String> levels = coded.attribute().levels();
        Attribute rest = Attribute.found(
                column.name(),
                levels.stream().filter(MISSING.asMatchPredicate().negate()).toList());
        int[] codes = levels.stream().mapToInt(rest::code).toArray();
        Levels known =
                Levels.of(rest, column.size(), row -> coded.code(row) < 0 ? Levels.NONE : codes[coded.code(row)]);
        return EXPECTED.containsKey(name) || ValueType.isNumeric(known) ? known : column;
    }
}
