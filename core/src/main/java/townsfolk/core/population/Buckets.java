package townsfolk.core.population;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Rows sorted by a small key, by counting. Rows with the same key keep their order; key -1 leaves a row out. */
public final class Buckets {
    private final int[] starts;
    private final int[] rows;

    public Buckets(int rowCount, int keyCount, IntUnaryOperator keyOfRow) {
        starts = new int[keyCount + 2];
        for (int row = 0; row < rowCount; row++) {
            int key = keyOfRow.applyAsInt(row);
            if (key >= 0) {
                starts[key + 2]++;
            }
        }
        for (int key = 2; key < starts.length; key++) {
            starts[key] += starts[key - 1];
        }
        rows = new int[starts[keyCount + 1]];
        for (int row = 0; row < rowCount; row++) {
            int key = keyOfRow.applyAsInt(row);
            if (key >= 0) {
                rows[starts[key + 1]++] = row;
            }
        }
    }

    public static Buckets of(Levels column) {
        return new Buckets(column.size(), column.attribute().size(), column::code);
    }

    public int count() {
        return starts.length - 2;
    }

    public int size(int key) {
        return starts[key + 1] - starts[key];
    }

    public int row(int key, int index) {
        return rows[starts[key] + index];
    }

    /** A copy of the rows with this key. */
    public int[] rows(int key) {
        return Arrays.copyOfRange(rows, starts[key], starts[key + 1]);
    }
}
