package townsfolk.core.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import townsfolk.core.Internal;
import townsfolk.core.population.Attribute;

/**
 * One side of a table: a grouping of an attribute's levels into categories.
 *
 * @param name the column that it reads, such as {@code age} or {@code head.age}
 * @param categoryOfLevel each level's index in {@code categories}, or -1 where the table leaves it out
 * @param restricts whether the levels left out are outside the table on purpose, as in a table of ages 15-74
 */
public record Dimension(
        String name, Attribute attribute, List<String> categories, int[] categoryOfLevel, boolean restricts) {

    /** Every level in a category of its own. */
    public static Dimension of(Attribute attribute) {
        return new Dimension(
                attribute.name(),
                attribute,
                attribute.levels(),
                IntStream.range(0, attribute.size()).toArray(),
                false);
    }

    /** The coarsest grouping of an attribute that nests in all of these, with a category for every level. */
    public static Dimension finest(List<Dimension> sides) {
        Attribute attribute = sides.get(0).attribute;
        Map<List<Integer>, Integer> categories = new HashMap<>();
        List<String> names = new ArrayList<>();
        int[] categoryOfLevel = IntStream.range(0, attribute.size())
                .map(level -> categories.computeIfAbsent(
                        sides.stream().map(side -> side.category(level)).toList(), key -> {
                            names.add(attribute.levels().get(level));
                            return names.size() - 1;
                        }))
                .toArray();
        return new Dimension(sides.get(0).name, attribute, names, categoryOfLevel, false);
    }

    /** Gives the categories of the first and then of the second the same number where overlaps link them. */
    @Internal
    public static int[] joined(Dimension first, Dimension second) {
        int[] root = IntStream.range(0, first.size() + second.size()).toArray();
        IntUnaryOperator find = node -> {
            int top = node;
            while (root[top] != top) {
                root[top] = root[root[top]];
                top = root[top];
            }
            return top;
        };
        for (int level = 0; level < Math.max(first.categoryOfLevel.length, second.categoryOfLevel.length); level++) {
            if (first.category(level) >= 0 && second.category(level) >= 0) {
                root[find.applyAsInt(first.size() + second.category(level))] = find.applyAsInt(first.category(level));
            }
        }
        return IntStream.range(0, root.length).map(find).toArray();
    }

    /** Whether no two levels share a category. */
    public boolean isSingleLevels() {
        return IntStream.of(categoryOfLevel).filter(category -> category >= 0).count() == size();
    }

    /** A category in words, such as {@code age 85+} or {@code zone in north}. */
    String describe(int category) {
        String label = categories.get(category);
        return name + (attribute.isNumeric() || attribute.code(label) >= 0 ? " " : " in ") + label;
    }

    public int size() {
        return categories.size();
    }

    /** The category of a level code, or -1. A code past the end of a range counts as its top. */
    public int category(int level) {
        return level < 0 ? -1 : categoryOfLevel[Math.min(level, categoryOfLevel.length - 1)];
    }
}
