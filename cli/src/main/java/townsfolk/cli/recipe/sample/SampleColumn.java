package townsfolk.cli.recipe.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.CodeSeries;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;
import townsfolk.core.read.labels.Numeral;
import townsfolk.core.step.Findings;

/**
 * A column of a sample before its labels are understood.
 *
 * @param texts a level for each different text, exactly as it is written
 * @param origins where a row is in its file. That takes another pass over the file, so it is for messages
 */
record SampleColumn(Unit unit, Levels texts, IntFunction<Origin> origins) {
    private static final int MOST_LEVELS = 1000;

    String name() {
        return texts.name();
    }

    List<String> labels() {
        return texts.attribute().levels();
    }

    Origin at(int row) {
        return origins.apply(row);
    }

    /** The first row with this label. */
    Origin atLabel(int label) {
        return at(IntStream.range(0, texts.size())
                .filter(row -> texts.code(row) == label)
                .findFirst()
                .orElseThrow());
    }

    static String andMore(int all) {
        return all > 1 ? ", like " + (all - 1) + " more" : "";
    }

    /** Tests the patterns of a recipe against a label. As codes, 01, 1 and 1.0 are the same. */
    static Predicate<Word> matching(String label) {
        return pattern -> Labels.matcher(pattern.value()).test(label)
                || bare(pattern.value()).equals(bare(label));
    }

    private static String bare(String code) {
        return Labels.withoutZeros(Numeral.withoutZeroFraction(code));
    }

    void requireFilled() {
        for (int row = 0; row < texts.size(); row++) {
            if (texts.code(row) < 0) {
                throw at(row).error(name() + " is empty.");
            }
        }
    }

    SampleColumn named(String name) {
        return new SampleColumn(unit, texts.named(name), origins);
    }

    /** These rows, with only the labels that they have. */
    SampleColumn select(Unit of, int[] rows) {
        return new SampleColumn(of, texts.select(rows), row -> at(rows[row])).relabelled(label -> label);
    }

    /** With each label under its meaning replaced by that. The first that matches counts. */
    SampleColumn translated(Map<String, List<Word>> meanings) {
        List<Map.Entry<String, Word>> pairs = new ArrayList<>();
        meanings.forEach((meaning, patterns) -> patterns.forEach(pattern -> CodeSeries.expand(meaning, pattern)
                .forEach(pair -> pairs.add(Map.entry(pair.getKey(), Word.of(pair.getValue(), pattern.origin()))))));
        return relabelled(label -> pairs.stream()
                .filter(pair -> matching(label).test(pair.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(label));
    }

    private SampleColumn relabelled(UnaryOperator<String> meaning) {
        Map<String, Integer> found = new LinkedHashMap<>();
        int[] codes = new int[labels().size() + 1];
        Arrays.fill(codes, Integer.MIN_VALUE);
        for (int row = 0; row < texts.size(); row++) {
            if (codes[texts.code(row) + 1] == Integer.MIN_VALUE) {
                String label = meaning.apply(texts.text(row));
                codes[texts.code(row) + 1] =
                        label.isEmpty() ? Levels.NONE : found.computeIfAbsent(label, key -> found.size());
            }
        }
        Attribute attribute = Attribute.of(name(), List.copyOf(found.keySet()));
        return new SampleColumn(unit, Levels.of(attribute, texts.size(), row -> codes[texts.code(row) + 1]), origins);
    }

    /** The number that each label is, or NaN. The decimal mark is a point unless some label shows otherwise. */
    double[] numbers() {
        List<Optional<String>> bare = labels().stream()
                .map(label -> Character.isLetter(label.charAt(label.length() - 1))
                        ? Optional.<String>empty()
                        : Optional.ofNullable(Numeral.bare(label)))
                .toList();
        Set<Character> marks = bare.stream()
                .flatMap(Optional::stream)
                .map(Numeral::decimalMark)
                .collect(Collectors.toSet());
        char mark = marks.contains(',') && !marks.contains('.') ? ',' : '.';
        return bare.stream()
                .mapToDouble(number -> number.map(digits -> parse(digits, mark)).orElse(Double.NaN))
                .toArray();
    }

    private static double parse(String digits, char usual) {
        char own = Numeral.decimalMark(digits);
        double number = Double.parseDouble(Numeral.plain(digits, own == '.' || own == ',' ? own : usual));
        return Double.isFinite(number) ? number : Double.NaN;
    }

    /** The households' column: the value of the first member who has one. Members who differ get a warning. */
    SampleColumn ofHouseholds(Buckets members, Findings findings) {
        if (unit == Unit.HOUSEHOLD) {
            return this;
        }
        int[] first = firstKnown(members);
        int[] differing = differing(members, first);
        if (differing.length > 0) {
            findings.warn(at(first[differing[0]]) + ": the members of this household differ in " + name()
                    + andMore(differing.length) + ". The first one's counts for all.");
        }
        return select(Unit.HOUSEHOLD, first);
    }

    /** Whether no household's members differ in this column of persons. */
    boolean isAlikeWithin(Buckets members) {
        return differing(members, firstKnown(members)).length == 0;
    }

    private int[] firstKnown(Buckets members) {
        return IntStream.range(0, members.count())
                .map(household -> IntStream.of(members.rows(household))
                        .filter(row -> texts.code(row) >= 0)
                        .findFirst()
                        .orElse(members.row(household, 0)))
                .toArray();
    }

    private int[] differing(Buckets members, int[] first) {
        return IntStream.range(0, members.count())
                .filter(household -> IntStream.of(members.rows(household))
                        .anyMatch(row -> texts.code(row) >= 0 && texts.code(row) != texts.code(first[household])))
                .toArray();
    }

    /** The column with its values unchanged. Small whole numbers are a range, so that later tables can band them. */
    Levels asWritten(String name) {
        Attribute found = labels().size() > MOST_LEVELS ? texts.attribute() : Attribute.found(name, labels());
        int[] codes = labels().stream().mapToInt(found::code).toArray();
        return found.isNumeric()
                ? Levels.of(found, texts.size(), row -> texts.code(row) < 0 ? Levels.NONE : codes[texts.code(row)])
                : texts.named(name);
    }
}
