package townsfolk.cli.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import townsfolk.core.input.InputException;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.formats.DeclaredLevel;
import townsfolk.core.read.labels.Units;

/**
 * Some of a sheet's cells, each with its labels.
 *
 * @param cells the sheet with one row a cell, and last the value
 * @param rows the row there of each cell
 * @param values the figures times their own power of ten, and NaN where one is unknown or unreadable
 */
record LongTable(Sheet cells, int[] rows, List<LabelColumn> columns, double[] values) {

    /** The sheet must have a column of values. */
    static LongTable of(Sheet sheet) {
        Sheet cells = sheet.unpivoted();
        int value = cells.names().size() - 1;
        long stubs = IntStream.range(0, sheet.names().size())
                .filter(column -> !sheet.holdsValues(column) && !sheet.holdsFlags(column))
                .count();
        List<LabelColumn> columns = new ArrayList<>();
        for (int i = 0; i < value; i++) {
            int column = i;
            String name = cells.names().get(column);
            LabelColumn.Place place = name.matches("heading( \\d+)?")
                    ? LabelColumn.Place.HEADING
                    : column < stubs ? LabelColumn.Place.STUB : LabelColumn.Place.AXIS;
            columns.add(LabelColumn.of(name, place, cells.size(), row -> cells.text(row, column)));
        }
        int exponents = exponents(sheet);
        double[] values = new double[cells.size()];
        Arrays.setAll(
                values,
                row -> number(cells, row, value)
                        * (exponents < 0 ? 1 : Units.power(sheet.text(row, exponents), sheet.origin(row))));
        return new LongTable(cells, IntStream.range(0, cells.size()).toArray(), columns, values);
    }

    /** SDMX's column with a power of ten for each figure, or -1. */
    static int exponents(Sheet sheet) {
        return IntStream.range(0, sheet.names().size())
                                .filter(sheet::holdsValues)
                                .count()
                        == 1
                ? sheet.names().indexOf("UNIT_MULT")
                : -1;
    }

    private static double number(Sheet cells, int row, int column) {
        try {
            return cells.number(row, column);
        } catch (InputException reportedByTheDescription) {
            return Double.NaN;
        }
    }

    int size() {
        return rows.length;
    }

    LongTable keep(IntPredicate cell) {
        int[] kept = IntStream.range(0, size()).filter(cell).toArray();
        if (kept.length == size()) {
            return this;
        }
        return new LongTable(
                cells,
                IntStream.of(kept).map(i -> rows[i]).toArray(),
                columns.stream()
                        .map(column ->
                                LabelColumn.of(column.name(), column.place(), kept.length, i -> column.label(kept[i])))
                        .toList(),
                IntStream.of(kept).mapToDouble(i -> values[i]).toArray());
    }

    List<LabelColumn> varying() {
        return columns.stream().filter(column -> column.size() > 1).toList();
    }

    int indent(int cell, LabelColumn column) {
        int index = cells.names().indexOf(column.name());
        return index < 0 ? 0 : cells.indent(rows[cell], index);
    }

    DeclaredLevel declared(int cell, LabelColumn column) {
        int index = cells.names().indexOf(column.name());
        return index < 0 ? DeclaredLevel.NOTHING : cells.declared(rows[cell], index);
    }
}
