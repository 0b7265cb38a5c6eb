package townsfolk.ipf;

import java.util.List;
import java.util.function.IntUnaryOperator;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.table.Dimension;

/** Items in classes that split ever finer. Only occupied classes get a number, in the order of their keys. */
public final class Partition {
    private static final long MOST_KEYS = 40L * Limits.CELLS;

    private final int[] classOf;
    private int count;

    public Partition(int items) {
        classOf = new int[items];
        count = Math.min(1, items);
    }

    /** Splits each class by a key from 0 to {@code keys - 1}, which ranks below the earlier keys. */
    public void refine(int keys, IntUnaryOperator keyOfItem, Origin origin) {
        Limits.check((double) count * keys, MOST_KEYS, "combinations of attributes", origin);
        long[] seen = new long[count * keys / Long.SIZE + 1];
        for (int item = 0; item < classOf.length; item++) {
            int key = classOf[item] * keys + keyOfItem.applyAsInt(item);
            classOf[item] = key;
            seen[key >>> 6] |= 1L << key;
        }
        int[] before = new int[seen.length];
        count = 0;
        for (int word = 0; word < seen.length; word++) {
            before[word] = count;
            count += Long.bitCount(seen[word]);
        }
        for (int item = 0; item < classOf.length; item++) {
            int key = classOf[item];
            classOf[item] = before[key >>> 6] + Long.bitCount(seen[key >>> 6] & ((1L << key) - 1));
        }
    }

    /** Splits the rows of a frame as finely as the dimensions need. */
    void refine(Frame frame, List<Dimension> dimensions, Origin origin) {
        for (String name :
                dimensions.stream().map(Dimension::name).distinct().sorted().toList()) {
            Levels column = frame.levels(name);
            Partition levels = new Partition(column.attribute().size() + 1);
            dimensions.stream()
                    .filter(dimension -> dimension.name().equals(name))
                    .forEach(side -> levels.refine(side.size() + 1, level -> side.category(level - 1) + 1, origin));
            refine(levels.count, row -> levels.classOf[column.code(row) + 1], origin);
        }
    }

    public int count() {
        return count;
    }

    public int of(int item) {
        return classOf[item];
    }

    /** One item of each class. */
    int[] examples() {
        int[] examples = new int[count];
        for (int item = classOf.length - 1; item >= 0; item--) {
            examples[classOf[item]] = item;
        }
        return examples;
    }
}
