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

/** Items in classes that split ever finer. Refining numbers only the occupied classes, in the order of their keys. */
public final class Partition {

    /** Classes are numbered through a table of all keys if there are no more than so many, or a few for each item. */
    private static final int FEW_KEYS = 1 << 16;

    private static final int KEYS_AN_ITEM = 4;

    private final int[] classOf;
    private int count;

    public Partition(int items) {
        classOf = new int[items];
        count = Math.min(1, items);
    }

    /** The rows of a column that has no gaps, by level. Empty levels keep their numbers until it is refined. */
    @Internal
    public Partition(Levels column) {
        classOf = column.codes();
        count = column.attribute().size();
    }

    /** Splits each class by a key from 0 to {@code keys - 1}, which ranks below the earlier keys. */
    public void refine(int keys, IntUnaryOperator keyOfItem, Origin origin) {
        if (isSparse(keys)) {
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
            if (isSparse(levels.count)) {
                renumber();
                refine(levels.count, row -> levels.classOf[column.code(row) + 1], origin);
            } else {
                column.subdivide(classOf, levels.classOf, levels.count);
                count *= levels.count;
            }
        }
        renumber();
    }

    private boolean isSparse(int keys) {
        return (double) count * keys > Math.max(FEW_KEYS, (double) KEYS_AN_ITEM * classOf.length);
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
        int[] numbers = new int[count];
        for (int key : classes) {
            numbers[key] = 1;
        }
        count = 0;
        for (int key = 0; key < numbers.length; key++) {
            int occupied = numbers[key];
            numbers[key] = count;
            count += occupied;
        }
        for (int item = 0; item < classes.length; item++) {
            classes[item] = numbers[classes[item]];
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
