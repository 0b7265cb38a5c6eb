package townsfolk.core.population;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Labels;
import townsfolk.core.read.Band;
import townsfolk.core.read.labels.Numeral;

/** Something that persons or households have one level of, such as sex, age or zone. */
public final class Attribute {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0|-?[1-9]\\d{0,8}");
    private static final Pattern DIGITS = Pattern.compile("-?\\d+");
    /** Whole numbers further apart than this are taken for codes. */
    private static final int WIDEST_RANGE = 1000;

    private final String name;
    private final List<String> levels;
    private final int size;
    private final boolean numeric;
    private final int lowest;

    /** Made on first use, since nobody looks up the millions of levels in a column of ids. */
    private volatile @Nullable Map<String, Integer> codes;

    private Attribute(
            String name, List<String> levels, boolean numeric, int lowest, @Nullable Map<String, Integer> codes) {
        this.name = name;
        this.levels = List.copyOf(levels);
        size = levels.size();
        this.numeric = numeric;
        this.lowest = lowest;
        this.codes = codes;
    }

    private static Map<String, Integer> codes(List<String> levels) {
        Map<String, Integer> codes = new HashMap<>();
        for (int code = 0; code < levels.size(); code++) {
            codes.putIfAbsent(Labels.key(levels.get(code)), code);
        }
        for (int code = 0; code < levels.size(); code++) {
            String whole = Numeral.withoutZeroFraction(levels.get(code));
            if (whole.length() < levels.get(code).length()) {
                codes.putIfAbsent(whole, code);
            }
        }
        return codes;
    }

    public static Attribute of(String name, List<String> levels) {
        return new Attribute(name, levels, false, 0, null);
    }

    /** One level for each whole number from low to high. */
    public static Attribute range(String name, int low, int high) {
        List<String> levels =
                IntStream.rangeClosed(low, high).mapToObj(Integer::toString).toList();
        return new Attribute(name, levels, true, low, null);
    }

    /** The levels found in data: a range for plain whole numbers that lie close together, and otherwise {@link #sorted}. */
    public static Attribute found(String name, Collection<String> labels) {
        Collection<String> whole = asWhole(labels);
        if (!whole.isEmpty() && whole.stream().allMatch(WHOLE_NUMBER.asMatchPredicate())) {
            var numbers = whole.stream().mapToInt(Integer::parseInt).summaryStatistics();
            if (numbers.getMax() - numbers.getMin() <= WIDEST_RANGE) {
                return range(name, numbers.getMin(), numbers.getMax());
            }
        }
        return sorted(name, whole);
    }

    /** Labels such as {@code 34.0} lose their fraction, unless others have a real one. */
    private static Collection<String> asWhole(Collection<String> labels) {
        List<String> whole = labels.stream().map(Numeral::withoutZeroFraction).toList();
        return whole.stream().allMatch(DIGITS.asMatchPredicate()) ? whole : labels;
    }

    /** Levels in an order that does not depend on the order of rows: bands and numbers by value, text by key. */
    public static Attribute sorted(String name, Collection<String> labels) {
        Map<String, String> byKey = new TreeMap<>();
        asWhole(labels).forEach(label -> byKey.putIfAbsent(Labels.key(label), label));
        List<String> levels = new ArrayList<>(byKey.values());
        if (levels.stream().allMatch(level -> Band.parse(level).isPresent())) {
            Map<String, Band> bands = Band.parseAll(levels);
            levels.sort(Comparator.comparingInt(
                    level -> requireNonNull(bands.get(level)).low()));
        }
        return of(name, levels);
    }

    public Attribute named(String other) {
        return new Attribute(other, levels, numeric, lowest, codes);
    }

    public String name() {
        return name;
    }

    public List<String> levels() {
        return levels;
    }

    public int size() {
        return size;
    }

    /** The code of the level with this label, or -1. {@code 34.0} and {@code 34} find each other. */
    public int code(String label) {
        Map<String, Integer> known = codes;
        if (known == null) {
            known = codes(levels);
            codes = known;
        }
        String key = Labels.key(label);
        Integer code = known.get(key);
        return code != null ? code : known.getOrDefault(Numeral.withoutZeroFraction(key), -1);
    }

    /** Whether this is a {@link #range}. */
    public boolean isNumeric() {
        return numeric;
    }

    /** The whole number that a code of a range stands for. */
    public int number(int code) {
        return lowest + code;
    }
}
