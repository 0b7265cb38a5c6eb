package townsfolk.core.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import townsfolk.core.Internal;

/** Named columns of equal length: the persons, the households, or any other list that a run writes. */
public record Frame(int size, List<Column> columns) {
    /** The name of the numbers that say how many each row stands for. No file's column has it, as names are stripped. */
    @Internal
    public static final String WEIGHTS = " weights";

    public Frame {
        columns = List.copyOf(columns);
        if (columns.stream().anyMatch(column -> column.size() != size)) {
            throw new IllegalArgumentException("Columns differ in length");
        }
    }

    public static Frame of(Column... columns) {
        return new Frame(columns[0].size(), List.of(columns));
    }

    /** This frame with one more column, or with the column of that name replaced. */
    public Frame with(Column added) {
        List<Column> all = new ArrayList<>(columns);
        int place = names().indexOf(added.name());
        if (place < 0) {
            all.add(added);
        } else {
            all.set(place, added);
        }
        return new Frame(size, all);
    }

    public Frame without(String name) {
        return new Frame(
                size,
                columns.stream().filter(column -> !column.name().equals(name)).toList());
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    public Optional<Column> find(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** A column of levels that is known to be there. */
    public Levels levels(String name) {
        if (find(name).orElse(null) instanceof Levels levels) {
            return levels;
        }
        throw new IllegalArgumentException("No attribute " + name + " among " + names());
    }

    /** How many each row stands for: one, unless the frame has {@link #WEIGHTS}. */
    @Internal
    public IntToDoubleFunction weights() {
        return find(WEIGHTS).orElse(null) instanceof Numbers weights ? weights.values() : row -> 1;
    }

    /** How many each of so many cells stands for, given each row's cell or -1. */
    @Internal
    public double[] count(int[] cellOfRow, int cells) {
        double[] counts = new double[cells];
        if (find(WEIGHTS).orElse(null) instanceof Numbers weights) {
            for (int row = 0; row < cellOfRow.length; row++) {
                if (cellOfRow[row] >= 0) {
                    counts[cellOfRow[row]] += weights.value(row);
                }
            }
        } else {
            // Whole numbers add up faster, and a cell for those who are in none spares a branch.
            int[] whole = new int[cells + 1];
            for (int cell : cellOfRow) {
                whole[cell + 1]++;
            }
            Arrays.setAll(counts, cell -> whole[cell + 1]);
        }
        return counts;
    }

    public Frame select(int[] rows) {
        return new Frame(
                rows.length, columns.stream().map(column -> column.select(rows)).toList());
    }
}
