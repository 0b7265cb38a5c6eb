package townsfolk.ipf;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import townsfolk.core.Internal;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.table.Dimension;

/** Items in classes that split ever finer. Only occupied classes get a number, in the order of their keys. */
public final class Partition {

    /** Up to so many classes, the empty ones keep their numbers from one column to the next. */
    private static final int FEW_KEYS = 1 << 22;

    private final int[] classOf;
    private int count;

    public Partition(int items) {
        classOf = new int[items];
        count = Math.min(1, items);
    }

    /** The rows of a column that has no gaps, by level. */
    @Internal
    public Partition(Levels column) {
        classOf = column.codes();
        count = column.attribute().size();
        renumber();
    }

    /** Splits each class by a key from 0 to {@code keys - 1}, which ranks below the earlier keys. */
    public void refine(int keys, IntUnaryOperator keyOfItem, Origin origin) {
        if ((double) count * keys
                > Math.max(FEW_KEYS, Math.min(Integer.MAX_VALUE, (double) Long.SIZE * classOf.length))) {
            refineSparsely(keys, keyOfItem);
            Limits.check(count, Limits.CELLS, "combinations of attributes", origin);
            return;
        }
        for (int item = 0; item < classOf.length; item++) {
            classOf[item] = classOf[item] * keys + keyOfItem.applyAsInt(item);
        }
        count *= keys;
        renumber();
    }

    /** Splits the rows of a frame as finely as the dimensions need, by their columns in the order of their names. */
    @Internal
    public void refine(Frame frame, List<Dimension> dimensions, Origin origin) {
        for (String name :
                dimensions.stream().map(Dimension::name).distinct().sorted().toList()) {
            Levels column = frame.levels(name);
            Partition levels = new Partition(column.attribute().size() + 1);
            dimensions.stream()
                    .filter(dimension -> dimension.name().equals(name))
                    .forEach(side -> levels.refine(side.size() + 1, level -> side.category(level - 1) + 1, origin));
            if ((double) count * levels.count > FEW_KEYS) {
                renumber();
                refine(levels.count, row -> levels.classOf[column.code(row) + 1], origin);
            } else {
                column.subdivide(classOf, levels.classOf, levels.count);
                count *= levels.count;
            }
        }
        renumber();
    }

    /** By sorting, where nearly all combinations are empty, as those of two tables' zones are. */
    private void refineSparsely(int keys, IntUnaryOperator keyOfItem) {
        long[] wide = new long[classOf.length];
        Arrays.setAll(wide, item -> (long) classOf[item] * keys + keyOfItem.applyAsInt(item));
        long[] occupied = wide.clone();
        Arrays.sort(occupied);
        count = 0;
        for (long key : occupied) {
            if (count == 0 || key != occupied[count - 1]) {
                occupied[count++] = key;
            }
        }
        Arrays.setAll(classOf, item -> Arrays.binarySearch(occupied, 0, count, wide[item]));
    }

    /** Closes the gaps that empty classes leave. */
    private void renumber() {
        int[] classes = classOf;
        long[] seen = new long[count / Long.SIZE + 1];
        for (int key : classes) {
            seen[key >>> 6] |= 1L << key;
        }
        int[] before = new int[seen.length];
        count = 0;
        for (int word = 0; word < seen.length; word++) {
            before[word] = count;
            count += Long.bitCount(seen[word]);
        }
        for (int item = 0; item < classes.length; item++) {
            int key = classes[item];
            classes[item] = before[key >>> 6] + Long.bitCount(seen[key >>> 6] & ((1L << key) - 1));
        }
    }

    /** Each item's class; not a copy. */
    @Internal
    public int[] classes() {
        return classOf;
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
