package townsfolk.core.read.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.core.input.Limits;
import townsfolk.core.read.labels.CellKind;

/**
 * Gives each row of a body all its labels. Offices print a label once for the rows below it: in a stub that is then
 * left blank, on a row of its own, or as the parent of indented rows. A blank may also be just a blank, so the test is
 * whether the rows could be told apart without it.
 */
final class Stubs {
    private final Grid grid;
    private final Block block;
    private final int labels;
    private List<IntUnaryOperator> columns = new ArrayList<>();
    private final List<Field> added = new ArrayList<>();
    private int[] rows;

    /** The first {@code labels} columns are the stubs. */
    Stubs(Grid grid, Block block, int labels, boolean hasValues, LayoutHints hints) {
        this.grid = grid;
        this.block = block;
        this.labels = labels;
        IntStream.range(0, labels).forEach(column -> columns.add(row -> grid.label(row, column)));
        rows = IntStream.range(block.start(), block.end()).toArray();
        int[] data = Arrays.stream(rows).filter(row -> !isHeading(row)).toArray();
        boolean headed = data.length < rows.length && data.length > 0;
        boolean stairs = hasValues && headed && isStaircase(data);
        if (Objects.requireNonNullElseGet(hints.fillDown(), () -> stairs || (hasValues && needsFilling(data)))) {
            columns = filled();
            rows = stairs ? data : rows;
        }
        if (Objects.requireNonNullElseGet(
                hints.sections(), () -> hasValues && headed && !stairs && needsSections(data))) {
            added.add(new Field("section", Field.Role.LABEL, sections()));
            rows = data;
        }
        if (hasValues && labels > 0 && !Boolean.FALSE.equals(hints.sections()) && needsParents()) {
            added.add(new Field("parent", Field.Role.LABEL, parents()));
        }
    }

    /** The rows of the grid that are rows of the table. */
    int[] rows() {
        return rows;
    }

    /** A column's codes, by row of the grid. */
    IntUnaryOperator column(int column) {
        return column < labels ? columns.get(column) : row -> grid.code(row, column);
    }

    /** The columns that the file has only by its layout, by row of the grid. */
    List<Field> added() {
        return added;
    }

    static long distinct(int[] rows, List<IntUnaryOperator> columns) {
        long[] keys = new long[rows.length];
        for (IntUnaryOperator column : columns) {
            Arrays.setAll(keys, i -> (keys[i] + column.applyAsInt(rows[i]) + 1) * 0x9e3779b97f4a7c15L);
        }
        Arrays.sort(keys);
        return IntStream.range(0, keys.length)
                .filter(i -> i == 0 || keys[i] != keys[i - 1])
                .count();
    }

    /** A row with one label and no values, or with only words such as a unit above the values. */
    private boolean isHeading(int row) {
        int first = grid.first(row);
        if (first < labels) {
            return grid.width(row) < labels || grid.width(row) == first + 1;
        }
        return labels > 0
                && IntStream.range(first, grid.width(row))
                        .allMatch(column -> grid.kind(row, column) == CellKind.TEXT || !grid.has(row, column));
    }

    private boolean isStaircase(int[] data) {
        int outer = grid.first(block.start());
        return outer < labels - 1 && Arrays.stream(data).noneMatch(row -> grid.has(row, outer));
    }

    private boolean needsFilling(int[] data) {
        if (data.length == 0) {
            return false;
        }
        int outer = grid.first(data[0]);
        long blank = Arrays.stream(data)
                .filter(row -> grid.first(row) > outer && grid.first(row) < labels)
                .count();
        if (blank == 0) {
            return false;
        }
        long before = distinct(data, columns);
        long after = distinct(data, filled());
        long inner = distinct(data, columns.subList(outer + 1, labels));
        boolean crossed = 3 * blank >= data.length && 3 * inner <= 2L * data.length;
        return (after > before || crossed || (blank == data.length - 1 && blank > 1))
                && (!block.isPlain() || (after == data.length && 3 * blank >= data.length));
    }

    /** Only blanks to the left of a row's first label are filled: those to its right belong to a subtotal. */
    private List<IntUnaryOperator> filled() {
        List<IntUnaryOperator> filled = new ArrayList<>();
        for (int i = 0; i < labels; i++) {
            int column = i;
            filled.add(carried((row, above) -> column < grid.first(row) ? above : grid.label(row, column)));
        }
        return filled;
    }

    private boolean needsSections(int[] data) {
        if (!block.isPlain()
                && Arrays.stream(rows)
                        .anyMatch(row -> isHeading(row) && (row == block.start() || grid.first(row) >= labels))) {
            return true;
        }
        List<IntUnaryOperator> sectioned = new ArrayList<>(columns);
        sectioned.add(sections());
        long before = distinct(data, columns);
        long after = distinct(data, sectioned);
        return after > before && (!block.isPlain() || after == data.length);
    }

    private IntUnaryOperator sections() {
        return carried((row, above) -> isHeading(row) ? grid.code(row, grid.first(row)) : above);
    }

    private boolean needsParents() {
        if (Arrays.stream(rows).allMatch(row -> grid.indent(row) == grid.indent(rows[0]))
                || Arrays.stream(rows)
                        .anyMatch(row -> grid.indent(row) > 0
                                && grid.kind(row, grid.first(row)) == CellKind.NUMBER
                                && !grid.texts().isTyped(grid.code(row, grid.first(row))))) {
            return false;
        }
        List<IntUnaryOperator> keys = new ArrayList<>(columns);
        added.forEach(field -> keys.add(field.codes()));
        long before = distinct(rows, keys);
        keys.add(parents());
        return before < rows.length && distinct(rows, keys) == rows.length;
    }

    /** The labels of the less indented rows above each row, joined. */
    private IntUnaryOperator parents() {
        Deque<Integer> open = new ArrayDeque<>();
        return carried((row, above) -> {
            while (!open.isEmpty() && grid.indent(open.getLast()) >= grid.indent(row)) {
                open.removeLast();
            }
            String path = open.stream()
                    .map(parent -> grid.text(parent, grid.first(parent)))
                    .collect(Collectors.joining(" / "));
            open.addLast(row);
            Limits.check(open.size(), Limits.NESTING, "levels of indentation", grid.origin(row));
            return grid.texts().code(path);
        });
    }

    /** A column whose code in each row follows from the row and the code above. */
    private IntUnaryOperator carried(IntBinaryOperator rule) {
        int start = block.start();
        int[] codes = new int[block.end() - start];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = rule.applyAsInt(start + i, i == 0 ? Texts.BLANK : codes[i - 1]);
        }
        return row -> codes[row - start];
    }
}
