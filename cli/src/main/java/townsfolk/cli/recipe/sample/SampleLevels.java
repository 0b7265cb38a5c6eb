package townsfolk.cli.recipe.sample;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Declarations;
import townsfolk.cli.recipe.tables.Tables;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.cli.recipe.tables.Vocabulary;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.read.Band;
import townsfolk.core.read.labels.BandLabel;
import townsfolk.core.step.Findings;
import townsfolk.core.step.RandomStreams;

/** Puts a sample's columns in the recipe's levels, and a number in the band that holds it. */
record SampleLevels(Declarations recipe, Tables tables, Findings findings) {
    /** A number that is no more than this part above a range is taken for its top, as for the oldest in a census. */
    private static final double TOP_CODED = 0.25;

    /** What R, pandas, SQL, SAS and Stata write for a missing value. */
    private static final Set<String> UNKNOWN = Set.of("NA", "NaN", "nan", "NULL", ".");

    /** Gives an attribute that nothing has fixed the levels that the sample and the tables need between them. */
    void define(SampleColumn column) {
        String name = column.name();
        List<String> theirs = labelsInRecipe(name);
        double[] numbers = column.numbers();
        Map<String, Band> bands = Band.parseAll(theirs);
        Attribute attribute;
        if (!theirs.isEmpty()
                && bands.size() == theirs.size()
                && DoubleStream.of(numbers).anyMatch(Double::isFinite)) {
            attribute = numeric(column, numbers, bands);
        } else {
            List<String> parts = theirs.stream()
                    .flatMap(label -> Stream.of(label.split("\\|", -1)))
                    .toList();
            checkShared(column, Attribute.of(name, parts));
            attribute = Attribute.found(
                    name,
                    Stream.concat(parts.stream(), column.labels().stream()).toList());
        }
        tables.vocabulary().define(Term.of(attribute, false));
    }

    /** The labels of the tables, and those that groupings of the attribute name. */
    private List<String> labelsInRecipe(String name) {
        Stream<String> grouped = recipe.attributes().values().stream()
                .filter(spec -> spec.of() != null && spec.of().value().equals(name))
                .flatMap(spec -> spec.levels().entrySet().stream())
                .flatMap(level -> level.getValue().isEmpty() ? Stream.of(level.getKey()) : level.getValue().stream());
        return Stream.concat(tables.labelsOf(name).stream(), grouped).distinct().toList();
    }

    /** Whole numbers that lie close together stay as they are. Others get a band from each bound to the next. */
    private static Attribute numeric(SampleColumn column, double[] numbers, Map<String, Band> bands) {
        Stream<String> bounds = bands.values().stream()
                .flatMap(band -> Stream.of(band.low(), band.high() == Band.OPEN ? band.low() + 1 : band.high()))
                .filter(bound -> Math.abs(bound) < Band.OPEN)
                .map(String::valueOf);
        Stream<String> own = IntStream.range(0, numbers.length)
                .filter(label -> Double.isFinite(numbers[label]))
                .mapToObj(label -> numbers[label] == Math.rint(numbers[label])
                        ? Long.toString((long) numbers[label])
                        : column.labels().get(label));
        List<String> all = Stream.concat(bounds, own).toList();
        if (bands.values().stream().allMatch(band -> band.low() == band.high())) {
            return Attribute.found(column.name(), all);
        }
        if (DoubleStream.of(numbers).allMatch(number -> Double.isNaN(number) || number == Math.rint(number))) {
            Attribute whole = Attribute.found(column.name(), all);
            if (whole.isNumeric()) {
                return whole;
            }
        }
        int[] cuts = bands.values().stream()
                .flatMapToInt(band -> IntStream.of(band.low(), band.high() + 1))
                .sorted()
                .distinct()
                .toArray();
        Map<Band, String> labels = new HashMap<>();
        bands.forEach((label, band) -> labels.putIfAbsent(band, label));
        return Attribute.of(
                column.name(),
                IntStream.range(1, cuts.length)
                        .mapToObj(i -> new Band(cuts[i - 1], cuts[i] - 1))
                        .map(band -> labels.getOrDefault(band, band.toString()))
                        .toList());
    }

    /** The sample may have levels that no table counts, but not only those, nor slips for theirs. */
    private void checkShared(SampleColumn column, Attribute theirs) {
        List<String> labels = column.labels();
        for (int label = 0; label < labels.size() && theirs.size() > 0; label++) {
            String text = labels.get(label);
            if (label == 0 && labels.stream().allMatch(other -> theirs.code(other) < 0)) {
                throw column.atLabel(0).error(stranger(column, text, theirs));
            }
            if (theirs.code(text) < 0 && Labels.nearest(text, theirs.levels()).isPresent()) {
                findings.warn(column.atLabel(label) + ": " + stranger(column, text, theirs) + " No table counts it.");
            }
        }
        List<String> uncounted =
                labels.stream().filter(label -> theirs.code(label) < 0).toList();
        if (theirs.size() > 0 && !uncounted.isEmpty()) {
            findings.note("No table counts the sample's " + column.name() + " " + Labels.list(uncounted) + ".");
        }
    }

    private static String stranger(SampleColumn column, String label, Attribute attribute) {
        return column.name() + " is \"" + label + "\", which is "
                + (attribute.isNumeric()
                        ? "no number within " + attribute.number(0) + "-" + attribute.number(attribute.size() - 1) + "."
                        : Labels.noneOf(label, attribute.levels()))
                + " Say what it means under the sample's labels, or list it there under \"\" if it is unknown.";
    }

    /**
     * The column in a term's levels.
     *
     * @param lenient whether a label that means nothing is an unknown value with a warning, as long as others do
     */
    Levels recode(SampleColumn column, Term term, boolean lenient) {
        Attribute attribute = term.own();
        List<String> labels = column.labels();
        double[] numbers = column.numbers();
        DoubleToIntFunction banding = banding(attribute);
        int[] codes = new int[labels.size()];
        int[][] spans = new int[labels.size()][0];
        boolean spreads =
                attribute.isNumeric() && attribute.name().equals(recipe.traits().age());
        List<Integer> strangers = new ArrayList<>();
        for (int label = 0; label < codes.length; label++) {
            String text = labels.get(label);
            boolean listed = attribute.code(text) >= 0 || term.meanings().containsKey(Labels.key(text));
            Optional<BitSet> levels =
                    listed || Double.isNaN(numbers[label]) ? levels(column, label, term) : Optional.empty();
            spans[label] = levels.stream().flatMapToInt(BitSet::stream).toArray();
            if (spans[label].length > 1 && !spreads) {
                throw column.atLabel(label)
                        .error(column.name() + " is \"" + text + "\", which is more than one level. Give it the"
                                + " sample's own levels under attributes.");
            } else if (spans[label].length > 1) {
                findings.note("The sample has " + attribute.name()
                        + " in bands, so each person gets a year of theirs at random.");
            }
            codes[label] = levels.map(set -> set.nextSetBit(0)).orElse(banding.applyAsInt(numbers[label]));
            if (codes[label] < 0 && levels.isEmpty() && !UNKNOWN.contains(text)) {
                strangers.add(label);
            } else if (!listed && attribute.isNumeric() && numbers[label] >= attribute.number(attribute.size())) {
                findings.note("The sample's highest values of " + attribute.name() + " count as "
                        + attribute.number(attribute.size() - 1) + ", the top of its range.");
            }
        }
        for (int label : strangers.subList(0, Math.min(3, strangers.size()))) {
            String cause = stranger(column, labels.get(label), attribute);
            if (!lenient || strangers.size() == codes.length) {
                throw column.atLabel(label).error(cause);
            }
            findings.warn(column.atLabel(label) + ": " + cause + " It is taken as unknown.");
        }
        Levels texts = column.texts();
        // A sample is the same for every seed of the recipe.
        UniformRandomProvider random = new RandomStreams(0).generator();
        int[] rows = IntStream.range(0, texts.size())
                .map(texts::code)
                .map(label -> label < 0
                        ? Levels.NONE
                        : spans[label].length > 1 ? spans[label][random.nextInt(spans[label].length)] : codes[label])
                .toArray();
        return Levels.of(attribute, rows.length, row -> rows[row]);
    }

    /** With the labels that the recipe declares, unless a step has taken the name for levels of its own. */
    Levels builtIn(SampleColumn column, Attribute attribute) {
        Vocabulary vocabulary = tables.vocabulary();
        Term term = Optional.of(attribute.name())
                .filter(vocabulary::isFixed)
                .map(name -> vocabulary.term(Word.of(name, recipe.origin())))
                .filter(known -> known.own().levels().equals(attribute.levels()))
                .orElse(Term.of(attribute, false));
        return recode(column, term, false);
    }

    private static Optional<BitSet> levels(SampleColumn column, int label, Term term) {
        String text = column.labels().get(label);
        try {
            return term.known(Word.of(text, new Origin(column.name(), 0)));
        } catch (InputException withoutItsLine) {
            return term.known(Word.of(text, column.atLabel(label)));
        }
    }

    /** The level of a number, or -1. A fraction between two bands goes down, as ages do, unless one is "up to" a bound. */
    private static DoubleToIntFunction banding(Attribute attribute) {
        if (attribute.isNumeric()) {
            int size = attribute.size();
            return number -> number >= attribute.number(0) && number < attribute.number(size) + (int) (TOP_CODED * size)
                    ? Derived.code(attribute, (int) Math.floor(number))
                    : Levels.NONE;
        }
        NavigableMap<Integer, Map.Entry<String, Band>> byStart = new TreeMap<>();
        Band.parseAll(attribute.levels())
                .entrySet()
                .forEach(band -> byStart.put(band.getValue().low(), band));
        boolean upTo = attribute.levels().stream()
                .flatMap(level -> BandLabel.parse(level).stream())
                .anyMatch(band -> band.low() == -Band.OPEN && !band.shape().contains("<"));
        return number -> {
            int whole = (int) Math.max(-Band.OPEN, Math.min(Band.OPEN, upTo ? Math.ceil(number) : Math.floor(number)));
            var below = byStart.floorEntry(whole);
            return Double.isNaN(number)
                            || below == null
                            || below.getValue().getValue().high() < whole
                    ? Levels.NONE
                    : attribute.code(below.getValue().getKey());
        };
    }
}
