package townsfolk.core.read.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Limits;
import townsfolk.core.read.labels.CellKind;
import townsfolk.core.read.labels.Numeral;

/** What the rows of a grid look like, measured against the columns in which it has numbers. */
final class RowShapes {

    private static final Pattern YEAR = Pattern.compile("(?:18|19|20|21)\\d\\d[^\\d.,]*");

    private final Grid grid;
    private final BitSet numeric = new BitSet();
    private final int width;

    RowShapes(Grid grid, int from, int to) {
        this.grid = grid;
        int widest = IntStream.range(from, to).map(grid::width).max().orElse(1);
        int[] numbers = new int[widest];
        int[] marks = new int[widest];
        int[] words = new int[widest];
        int[] dataWidths = new int[widest + 1];
        int[] allWidths = new int[widest + 1];
        for (int row = from; row < to; row++) {
            boolean data = false;
            int end = grid.width(row);
            for (int column = 1; column < end; column++) {
                CellKind kind = grid.kind(row, column);
                numbers[column] += kind == CellKind.NUMBER ? 1 : 0;
                marks[column] += kind == CellKind.MARK ? 1 : 0;
                words[column] += kind == CellKind.TEXT ? 1 : 0;
                data |= kind == CellKind.NUMBER;
            }
            dataWidths[end] += data ? 1 : 0;
            allWidths[end] += end > 1 ? 1 : 0;
        }
        // Headers and notes put some words among the numbers.
        int allowance = from < to && grid.filled(from) == widest ? 2 : 20;
        for (int column = 1; column < widest; column++) {
            numeric.set(column, numbers[column] > 0 && words[column] <= numbers[column] + marks[column] + allowance);
        }
        width = commonest(numeric.isEmpty() ? allWidths : dataWidths);
    }

    /** The usual width of a row of the body. */
    int width() {
        return width;
    }

    boolean hasNumbers() {
        return !numeric.isEmpty();
    }

    /** How many of a row's cells in the numeric columns are of the kind. */
    int count(int row, CellKind kind) {
        return (int) columns(row, kind).count();
    }

    boolean isLone(int row) {
        return width > 1 && grid.first(row) == grid.width(row) - 1;
    }

    boolean isPair(int row) {
        return grid.filled(row) == 2 && grid.has(row, 0);
    }

    /** A title or a line of metadata, if it stands above the header. */
    boolean isTitle(int row) {
        return (isLone(row) && !numeric.get(grid.first(row))) || isKeyed(row);
    }

    /** A line such as {@code "Date :","2021"}, but not {@code "Male:",5120}. */
    boolean isKeyed(int row) {
        return grid.text(row, 0).endsWith(":") && isPair(row) && (count(row, CellKind.NUMBER) == 0 || isYears(row));
    }

    boolean isNote(int row) {
        return CellKind.isNote(grid.text(row, grid.first(row)));
    }

    /** Whether the row could be the whole header: a name of its own for each column, the first perhaps excepted. */
    boolean isComplete(int row) {
        int end = grid.width(row);
        IntStream codes = IntStream.range(1, end).map(column -> grid.code(row, column));
        return end >= width
                && codes.filter(code -> code != Texts.BLANK).distinct().count() == end - 1;
    }

    /** Whether the rows from {@code top} to just above {@code row} give each of its numbers a heading of its own. */
    boolean tellApart(int top, int row) {
        long[] paths = new long[grid.length(row)];
        for (int above = top; above < Math.min(row, top + Limits.NESTING); above++) {
            int spanning = Texts.BLANK;
            for (int column = 1; column < paths.length; column++) {
                spanning = grid.has(above, column) ? grid.code(above, column) : spanning;
                paths[column] = (paths[column] + spanning) * 0x9e3779b97f4a7c15L;
            }
        }
        long[] headed = columns(row, CellKind.NUMBER)
                .mapToLong(column -> paths[column])
                .filter(path -> path != 0)
                .toArray();
        return Arrays.stream(headed).distinct().count() == headed.length;
    }

    boolean hasStub(int row) {
        return !numeric.get(grid.first(row));
    }

    boolean isYears(int row) {
        return count(row, CellKind.NUMBER) > 0 && numbers(row).allMatch(RowShapes::isYear);
    }

    /** Whether the row's numbers count up as ages or sizes do, perhaps starting again for each group. */
    boolean isSequence(int row) {
        int[] values = numbers(row).mapToInt(Numeral::whole).toArray();
        int step = values.length < 2 ? 0 : values[1] - values[0];
        return step > 0
                && values[0] >= 0
                && IntStream.range(1, values.length)
                        .allMatch(i -> values[i] == values[i - 1] + step || values[i] == values[0]);
    }

    /**
     * Whether the row only numbers the columns, as in 1, 2, 3 or (1), (2), (3), above labels that are words. In a printed
     * table, letters may stand for the stubs.
     */
    boolean numbersColumns(int row, boolean printed) {
        List<String> cells = IntStream.range(0, grid.width(row))
                .mapToObj(column -> grid.text(row, column).replaceAll("^[(\\[-]|[)\\].]$", ""))
                .toList();
        int letters = (int) cells.stream()
                .takeWhile(cell -> printed && cell.matches("\\p{L}|0"))
                .count();
        return cells.size() >= Math.max(width, letters + 3)
                && IntStream.range(letters, cells.size())
                        .allMatch(column -> cells.get(column).equals(Integer.toString(column - letters + 1)))
                && IntStream.range(0, cells.size())
                        .anyMatch(column -> grid.kind(row + 1, column) == CellKind.TEXT
                                && (printed
                                        ? grid.text(row + 1, column).length() > 1
                                        : IntStream.range(row + 1, grid.size())
                                                .noneMatch(below -> grid.kind(below, column) == CellKind.NUMBER)));
    }

    /** Whether two rows agree in the numeric columns, or in all others. */
    boolean agree(int row, int other, boolean inNumeric) {
        return IntStream.range(0, Math.max(grid.width(row), grid.width(other)))
                .allMatch(column ->
                        numeric.get(column) != inNumeric || grid.code(row, column) == grid.code(other, column));
    }

    Stream<String> numbers(int row) {
        return columns(row, CellKind.NUMBER).mapToObj(column -> grid.text(row, column));
    }

    static boolean isYear(String text) {
        return YEAR.matcher(Numeral.withoutZeroFraction(text)).matches();
    }

    private IntStream columns(int row, CellKind kind) {
        return IntStream.range(1, grid.length(row))
                .filter(column -> numeric.get(column) && grid.kind(row, column) == kind);
    }

    private static int commonest(int[] rowsByWidth) {
        int best = 1;
        for (int candidate = 2; candidate < rowsByWidth.length; candidate++) {
            best = rowsByWidth[candidate] >= Math.max(1, rowsByWidth[best]) ? candidate : best;
        }
        return best;
    }
}
