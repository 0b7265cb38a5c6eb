package townsfolk.cli.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.read.Band;
import townsfolk.core.read.labels.LabelPaths;

/** A column of labels: its levels in order of appearance, and the level of each cell. Columns are equal by identity. */
final class LabelColumn {
    /** Where the labels stand in the file. */
    enum Place {
        STUB,
        /** In a header row that says what it is about. */
        AXIS,
        /** In a header row that does not, so the columns may count unrelated things. */
        HEADING,
        /** In headings that are paths, which an entry reads with {@code across}. */
        PATH
    }

    private static final Pattern CODE = Pattern.compile("\\S*\\d\\S*|[\\p{Lu}_]{1,6}");
    private static final Pattern SEX =
            Pattern.compile("(?iu)(?:^|.*[^\\p{L}])(?:(?:fe)?males?|(?:wo)?m[ae]n|boys|girls|mannen"
                    + "|vrouwen|männer|frauen|männlich|weiblich|hommes?|femmes?|hombres?|mujer(?:es)?|homens|mulheres|maschi|femmine"
                    + "|män|kvinnor|menn|kvinner|mænd|kvinder|miehet|naiset|mehed|naised|mężczyźni|kobiety|muži|ženy|férfi|nő|erkek"
                    + "|kadın|мужчины|женщины|[男女]性?|[남여]자?)(?:[^\\p{L}].*)?|[mfvwk]");

    private final String name;
    private final Place place;
    private final List<String> levels;
    private final int[] codes;
    private final boolean coded;
    private @Nullable Map<String, Band> bands;

    private LabelColumn(String name, Place place, List<String> levels, int[] codes) {
        this.name = name;
        this.place = place;
        this.levels = levels;
        this.codes = codes;
        coded = levels.stream().filter(CODE.asMatchPredicate()).count() > 0.6 * levels.size();
    }

    static LabelColumn of(String name, Place place, int size, IntFunction<String> labels) {
        Map<String, Integer> codes = new LinkedHashMap<>();
        int[] cells = new int[size];
        Arrays.setAll(cells, cell -> codes.computeIfAbsent(labels.apply(cell), level -> codes.size()));
        return new LabelColumn(name, place, new ArrayList<>(codes.keySet()), cells);
    }

    /** A number for each cell, counting from 0, that is the same where the cells agree in all the columns. */
    static int[] combinations(List<LabelColumn> columns, int size) {
        int[] numbers = new int[size];
        for (LabelColumn column : columns) {
            Map<Long, Integer> seen = new HashMap<>();
            Arrays.setAll(
                    numbers,
                    cell -> seen.computeIfAbsent(
                            (long) numbers[cell] * column.size() + column.codes[cell], key -> seen.size()));
        }
        return numbers;
    }

    static int distinct(List<LabelColumn> columns, int size) {
        long[] keys = new long[size];
        for (LabelColumn column : columns) {
            Arrays.setAll(keys, cell -> (keys[cell] + column.codes[cell] + 1) * 0x9e3779b97f4a7c15L);
        }
        Arrays.sort(keys);
        return (int) IntStream.range(0, size)
                .filter(i -> i == 0 || keys[i] != keys[i - 1])
                .count();
    }

    String name() {
        return name;
    }

    Place place() {
        return place;
    }

    List<String> levels() {
        return levels;
    }

    int size() {
        return levels.size();
    }

    String label(int cell) {
        return levels.get(codes[cell]);
    }

    /** Whether cells that agree in this column agree in the other. */
    boolean determines(LabelColumn other) {
        int[] seen = new int[size()];
        Arrays.fill(seen, -1);
        for (int cell = 0; cell < codes.length; cell++) {
            if (seen[codes[cell]] >= 0 && seen[codes[cell]] != other.codes[cell]) {
                return false;
            }
            seen[codes[cell]] = other.codes[cell];
        }
        return true;
    }

    /** The range of each level that is one, if most are, and if not all are plain numbers, which may be codes. */
    Map<String, Band> bands() {
        if (bands == null) {
            bands = readBands();
        }
        return bands;
    }

    private Map<String, Band> readBands() {
        List<String> texts = LabelPaths.of(levels)
                .map(paths -> IntStream.range(0, size())
                        .mapToObj(level -> paths.steps(level).size() == 1
                                ? paths.steps(level).get(0)
                                : "")
                        .toList())
                .orElse(levels);
        Map<String, Band> read = Band.parseAll(texts);
        Map<String, Band> found = new LinkedHashMap<>();
        IntStream.range(0, size())
                .filter(level -> read.containsKey(texts.get(level)))
                .forEach(level -> found.put(levels.get(level), read.get(texts.get(level))));
        boolean worded = read.keySet().stream().anyMatch(label -> !label.matches("\\d+"));
        return worded && 2 * found.size() > size() ? found : Map.of();
    }

    boolean isCodes() {
        return coded;
    }

    boolean isSexes() {
        return size() <= 4 && levels.stream().filter(LabelColumn::isSex).count() == 2;
    }

    static boolean isSex(String label) {
        return SEX.matcher(label).matches();
    }

    /** Whether the levels are whole numbers in even steps, as those of rows are. */
    boolean isNumbering() {
        return size() > 2
                && levels.stream().allMatch(level -> level.matches("0|[1-9]\\d{0,8}"))
                && IntStream.range(1, size())
                                .map(i -> Integer.parseInt(levels.get(i)) - Integer.parseInt(levels.get(i - 1)))
                                .distinct()
                                .count()
                        == 1;
    }
}
