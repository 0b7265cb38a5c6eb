package townsfolk.core.read.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Labels;
import townsfolk.core.read.labels.BandLabel;
import townsfolk.core.read.labels.CellKind;
import townsfolk.core.read.labels.Numeral;
import townsfolk.core.read.labels.TotalLabel;

/** Tells the columns of labels from those of values, which is hard only where labels are numbers: years, ages, codes. */
final class ColumnRoles {
    private static final int SAMPLE = 50_000;
    private static final int RUN = 3;

    /** So many rows of only 1, 2 and 3 are a code and no count. */
    private static final int CODED = 20;

    /** In long tables: SDMX's name for the value, and the one that most offices' own formats use. */
    private static final List<String> VALUE_NAMES = List.of("obs_value", "value", "observation");

    private static final Pattern DIMENSION =
            Pattern.compile("(?:.*[ _])?(?:id|code|codes|kode|kod)|id|fid|year|jaar|jahr"
                    + "|année|annee|år|vuosi|time|period|perioden|quarter|month|age|leeftijd|alter|âge|ålder|alder|ikä|sex"
                    + "|geslacht|geschlecht|sexe|kön|kjønn|køn|postcode");
    private static final Pattern ANNOTATION =
            Pattern.compile("annotations?\\b.*|(?:.*[ _])?(?:flags?|footnotes?)|.*_q|notes?|symbols?");

    private final Grid grid;
    private final Block block;
    private final int[] rows;

    private ColumnRoles(Grid grid, Block block) {
        this.grid = grid;
        this.block = block;
        this.rows = IntStream.range(block.start(), block.end())
                .filter(row -> grid.filled(row) > 1 || grid.width(block.top()) == 1)
                .limit(SAMPLE)
                .toArray();
    }

    static List<Field.Role> of(Grid grid, Block block, int width, @Nullable Integer labelColumns) {
        ColumnRoles roles = new ColumnRoles(grid, block);
        int named = labelColumns == null ? roles.namedValue(width) : -1;
        int first = labelColumns != null ? labelColumns : named >= 0 ? named : roles.firstValue(width);
        boolean sdmx = named >= 0 && roles.header(named).anyMatch(name -> name.startsWith("obs_value"));
        return IntStream.range(0, width)
                .mapToObj(column -> column < first
                        ? Field.Role.LABEL
                        : column == first
                                ? Field.Role.VALUE
                                : sdmx ? Field.Role.NOTE : roles.afterFirst(column, named >= 0, labelColumns != null))
                .toList();
    }

    private int namedValue(int width) {
        for (String name : VALUE_NAMES) {
            for (int column = 0; column < width; column++) {
                if (block.depth() == 1
                        && header(column).anyMatch(text -> text.equals(name) || text.startsWith("obs_value:"))
                        && count(column, CellKind.TEXT) <= count(column, CellKind.NUMBER)) {
                    return column;
                }
            }
        }
        return -1;
    }

    /** Values start with the first long run of numeric columns that do not look like labels, or else the last run. */
    private int firstValue(int width) {
        int last = IntStream.range(0, width).filter(this::isNumeric).max().orElse(-1);
        int first = width;
        int run = 0;
        for (int column = 0; column <= last && run < RUN; column++) {
            if (isNumeric(column) && !looksLikeLabel(column, column == last, run > 0)) {
                first = run++ == 0 ? column : first;
            } else if (run == 0
                    || !(isAnnotation(column) || count(column, CellKind.TEXT) + count(column, CellKind.NUMBER) == 0)) {
                run = 0;
            }
        }
        // A first column of values may hold nothing but marks.
        while (first > 1 && first < width && count(first - 1, CellKind.MARK) > 0 && isAllSigns(first - 1)) {
            first--;
        }
        return first;
    }

    private Field.Role afterFirst(int column, boolean named, boolean given) {
        if (isAnnotation(column)) {
            return Field.Role.NOTE;
        }
        boolean words = count(column, CellKind.TEXT) > count(column, CellKind.NUMBER);
        if (named) {
            return words && !isFlags(column) ? Field.Role.LABEL : Field.Role.NOTE;
        }
        boolean label = words
                || hasLeadingZeros(column)
                || (count(column, CellKind.NUMBER) == 0 && !isAllSigns(column))
                || header(column).anyMatch(name -> DIMENSION.matcher(name).matches() && block.isPlain());
        return label && !given ? Field.Role.LABEL : Field.Role.VALUE;
    }

    private boolean looksLikeLabel(int column, boolean last, boolean afterValue) {
        if (block.start() == block.top()) {
            return column == 0 && !last && numbers(column).allMatch(text -> Numeral.whole(text) >= 0);
        }
        // Under several header rows, a word such as "year" may be the unit of a value.
        String lowest = header(column).reduce("", (above, below) -> below);
        boolean named = DIMENSION.matcher(lowest).matches()
                && (block.depth() == 1 ? !(last && afterValue) : !afterValue && !grid.has(block.top(), column));
        if (named || hasLeadingZeros(column)) {
            return true;
        }
        if (last || afterValue) {
            return false;
        }
        if (column == 0
                ? !labelsComeLast()
                        && numbers(0).noneMatch(text -> Numeral.withoutZeroFraction(text)
                                .contains("."))
                : header(column).findAny().isEmpty()) {
            return true;
        }
        if (header(column).anyMatch(ColumnRoles::isLevel)) {
            return false;
        }

        return (rows.length >= CODED && numbers(column).allMatch(text -> text.matches("[1-3]")))
                || (numbers(column).allMatch(RowShapes::isYear)
                        && (rows.length > 3 || distinct(column, column + 1) == 1))
                || (count(column, CellKind.TEXT) > 0 && cells(column).allMatch(ColumnRoles::isLevel))
                || numbersLines(column)
                || (2 * distinct(0, column) <= rows.length && (isRepeated(column) || isCounting(column)));
    }

    private static boolean isLevel(String text) {
        return BandLabel.parse(text).isPresent() || TotalLabel.matches(text);
    }

    /** Some downloads start with their values, under a row of keys and a row of descriptions. */
    private boolean labelsComeLast() {
        int last = grid.width(block.top()) - 1;
        return block.depth() > 1
                && grid.has(block.top(), 0)
                && count(last, CellKind.TEXT) > 0
                && !isAnnotation(last)
                && isNumeric(1);
    }

    private boolean hasLeadingZeros(int column) {
        return numbers(column).anyMatch(text -> text.length() > 1 && text.charAt(0) == '0' && Numeral.whole(text) >= 0);
    }

    private boolean isRepeated(int column) {
        return 2 * distinct(column, column + 1) <= rows.length;
    }

    private boolean isCounting(int column) {
        int[] values = numbers(column)
                .map(Numeral::withoutZeroFraction)
                .mapToInt(Numeral::whole)
                .toArray();
        IntStream steps = IntStream.range(1, values.length).filter(i -> values[i] == values[i - 1] + 1);
        return 2 * steps.count() >= values.length;
    }

    /** The numbers count from 1, and either start again with the labels of an earlier column or go on for long. */
    private boolean numbersLines(int column) {
        int[] values = numbers(column).mapToInt(Numeral::whole).toArray();
        long lines = distinct(column, column + 1);
        return lines > 2
                && values.length == rows.length
                && IntStream.range(0, values.length).allMatch(i -> values[i] == i % lines + 1)
                && (lines >= CODED
                        || (2 * lines <= rows.length
                                && IntStream.range(0, column).anyMatch(other -> distinct(other, other + 1) == lines)));
    }

    private boolean isNumeric(int column) {
        int numbers = count(column, CellKind.NUMBER);
        return numbers > 0 && numbers >= count(column, CellKind.TEXT) && !isAnnotation(column);
    }

    private boolean isAnnotation(int column) {
        return header(column).anyMatch(name -> ANNOTATION.matcher(name).matches())
                || (column > 0
                        && sharesHeading(column)
                        && count(column, CellKind.NUMBER) == 0
                        && count(column - 1, CellKind.NUMBER) > 0
                        && cells(column).allMatch(text -> text.length() <= 3));
    }

    /** A column of flags stands under the heading of the values to its left. */
    private boolean sharesHeading(int column) {
        return header(column - 1).findAny().isPresent()
                && block.header()
                        .filter(row -> grid.has(row, column))
                        .allMatch(row -> grid.code(row, column) == grid.code(row, column - 1));
    }

    private boolean isFlags(int column) {
        return cells(column).allMatch(text -> text.length() <= 3) && count(column, CellKind.BLANK) > 0;
    }

    /** Letters such as F and X are marks among numbers, but labels on their own. */
    private boolean isAllSigns(int column) {
        return count(column, CellKind.TEXT) + count(column, CellKind.NUMBER) == 0
                && !(count(column, CellKind.MARK) > 0 && cells(column).allMatch(text -> text.matches("[A-Z]")));
    }

    private long distinct(int from, int to) {
        Stream<IntUnaryOperator> columns = IntStream.range(from, to).mapToObj(column -> row -> grid.code(row, column));
        return Stubs.distinct(rows, columns.toList());
    }

    private int count(int column, CellKind kind) {
        int count = 0;
        for (int row : rows) {
            count += grid.kind(row, column) == kind ? 1 : 0;
        }
        return count;
    }

    private Stream<String> cells(int column) {
        return Arrays.stream(rows).filter(row -> grid.has(row, column)).mapToObj(row -> grid.text(row, column));
    }

    private Stream<String> numbers(int column) {
        return Arrays.stream(rows)
                .filter(row -> grid.kind(row, column) == CellKind.NUMBER)
                .mapToObj(row -> grid.text(row, column));
    }

    private Stream<String> header(int column) {
        return block.header().filter(row -> grid.has(row, column)).mapToObj(row -> Labels.key(grid.text(row, column)));
    }
}
