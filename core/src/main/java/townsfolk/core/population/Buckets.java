package townsfolk.core.population;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import townsfolk.core.Internal;

/** Rows sorted by a small key, by counting. Rows with the same key keep their order; key -1 leaves a row out. */
public final class Buckets {
    private final int[] starts;
    private final int[] rows;

    public Buckets(int rowCount, int keyCount, IntUnaryOperator keyOfRow) {
        this(keys(rowCount, keyOfRow), keyCount);
    }

    @Internal
    public Buckets(int[] keyOfRow, int keyCount) {
        int[] next = new int[keyCount + 2];
        for (int key : keyOfRow) {
            if (key >= 0) {
                next[key + 2]++;
            }
        }
        for (int key = 2; key < next.length; key++) {
            next[key] += next[key - 1];
        }
        int[] sorted = new int[next[keyCount + 1]];
        for (int row = 0; row < keyOfRow.length; row++) {
            if (keyOfRow[row] >= 0) {
                sorted[next[keyOfRow[row] + 1]++] = row;
            }
        }
        starts = next;
        rows = sorted;
    }

    private static int[] keys(int rowCount, IntUnaryOperator keyOfRow) {
        int[] keys = new int[rowCount];
        Arrays.setAll(keys, keyOfRow);
        return keys;
    }

    public static Buckets of(Levels column) {
        return new Buckets(column.codes(), column.attribute().size());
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

    /** The rows of all keys in order; not a copy. */
    int[] all() {
        return rows;
    }

    /** A copy of the rows with this key. */
    public int[] rows(int key) {
        return Arrays.copyOfRange(rows, starts[key], starts[key + 1]);
    }
}
