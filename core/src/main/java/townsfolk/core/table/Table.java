package townsfolk.core.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.Internal;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;

/**
 * Published figures over some dimensions. The last dimension varies fastest in {@code values}; NaN is unknown.
 *
 * @param shares whether the values are fractions of 1 given the other dimensions, rather than counts
 */
public record Table(String name, Origin origin, List<Dimension> dimensions, double[] values, boolean shares) {

    /** The number of cells over these dimensions, refused when over the limit. */
    public static int cellCount(List<Dimension> dimensions, Origin origin) {
        double cells = dimensions.stream().mapToDouble(Dimension::size).reduce(1, (a, b) -> a * b);
        Limits.check(cells, Limits.CELLS, "cells", origin);
        return (int) cells;
    }

    public List<String> names() {
        return dimensions.stream().map(Dimension::name).toList();
    }

    public Optional<Dimension> dimension(String column) {
        return dimensions.stream()
                .filter(dimension -> dimension.name().equals(column))
                .findFirst();
    }

    /** Whether it has figures for single levels of a column, such as single zones, and not for groups of them. */
    @Internal
    public boolean isBySingle(String column) {
        return isBySingle(dimensions, column);
    }

    /** The same for any dimensions. */
    @Internal
    public static boolean isBySingle(List<Dimension> dimensions, String column) {
        return dimensions.stream().anyMatch(side -> side.name().equals(column) && side.isSingleLevels());
    }

    /** The distance in {@code values} between neighbouring categories of a dimension. */
    public int stride(int dimension) {
        int stride = 1;
        for (int later = dimension + 1; later < dimensions.size(); later++) {
            stride *= dimensions.get(later).size();
        }
        return stride;
    }

    public int category(int cell, int dimension) {
        return cell / stride(dimension) % dimensions.get(dimension).size();
    }

    /** A cell in words, such as {@code age 85+, sex male}. */
    public String describe(int cell) {
        return IntStream.range(0, dimensions.size())
                .mapToObj(d -> dimensions.get(d).describe(category(cell, d)))
                .collect(Collectors.joining(", "));
    }

    public Table with(double[] others) {
        return new Table(name, origin, dimensions, others, shares);
    }

    /** The sum of the known cells. */
    public double total() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).sum();
    }

    /** The table over the named dimensions that it has, in that order, summed over the rest. */
    public Table margin(List<String> names) {
        List<Dimension> kept = names.stream()
                .distinct()
                .flatMap(column -> dimension(column).stream())
                .toList();
        Table margin = new Table(name, origin, kept, new double[cellCount(kept, origin)], shares);
        IntUnaryOperator target = cellsIn(margin);
        for (int cell = 0; cell < values.length; cell++) {
            margin.values[target.applyAsInt(cell)] += values[cell];
        }
        return margin;
    }

    /** The same table with this dimension last, so that its categories are neighbours in {@code values}. */
    public Table withLast(String column) {
        return margin(Stream.concat(names().stream().filter(other -> !other.equals(column)), Stream.of(column))
                .toList());
    }

    /** Maps this table's cells to those of one of its margins. */
    public IntUnaryOperator cellsIn(Table margin) {
        int[] from = margin.names().stream()
                .mapToInt(column -> stride(names().indexOf(column)))
                .toArray();
        int[] sizes = margin.dimensions.stream().mapToInt(Dimension::size).toArray();
        return cell -> {
            int target = 0;
            for (int d = 0; d < from.length; d++) {
                target = target * sizes[d] + cell / from[d] % sizes[d];
            }
            return target;
        };
    }

    /** Maps the rows of a frame that has every dimension's column to their cells, or to -1. */
    public IntUnaryOperator cellsOf(Frame frame) {
        return cellsOf(dimensions, frame);
    }

    /** The same over any dimensions. */
    public static IntUnaryOperator cellsOf(List<Dimension> dimensions, Frame frame) {
        return cellsBy(dimensions, name -> frame.levels(name)::code);
    }

    /** The same where each column's codes come from a reader. */
    @Internal
    public static IntUnaryOperator cellsBy(List<Dimension> dimensions, Function<String, IntUnaryOperator> readers) {
        Dimension[] sides = dimensions.toArray(Dimension[]::new);
        int[] sizes = dimensions.stream().mapToInt(Dimension::size).toArray();
        IntUnaryOperator[] columns =
                dimensions.stream().map(side -> readers.apply(side.name())).toArray(IntUnaryOperator[]::new);
        return row -> {
            int cell = 0;
            for (int d = 0; d < sides.length; d++) {
                int category = sides[d].category(columns[d].applyAsInt(row));
                if (category < 0) {
                    return -1;
                }
                cell = cell * sizes[d] + category;
            }
            return cell;
        };
    }

    /** The cells of all rows at once, which is far faster than asking for each. */
    @Internal
    public static int[] allCells(List<Dimension> dimensions, Frame frame) {
        int[] cells = new int[frame.size()];
        for (Dimension side : dimensions) {
            Levels column = frame.levels(side.name());
            int[] categories = new int[column.attribute().size() + 1];
            Arrays.setAll(categories, code -> side.category(code - 1));
            column.subdivide(cells, categories, side.size());
        }
        return cells;
    }

    /** How many of the frame's rows fall in each cell. */
    public double[] count(Frame frame) {
        return frame.count(allCells(dimensions, frame), values.length);
    }
}
