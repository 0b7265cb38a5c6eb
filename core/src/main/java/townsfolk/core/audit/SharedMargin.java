package townsfolk.core.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * The finest blocks into which two tables can both be summed. Along each attribute that they share, categories that
 * overlap are joined until they agree; any other attribute is summed over.
 */
final class SharedMargin {
    /**
     * One table's cells among the blocks.
     *
     * @param touching each cell's block, or -1 if the other table has nobody of its kind
     * @param inside the same, but only where the other table's cells in that block hold everybody who is in this one
     */
    record Half(Statement table, int[] touching, int[] inside) {}

    /** The joined category of each category of one dimension, as in a {@link Half}. */
    private record Parts(int[] touching, int[] inside) {}

    private final List<String> names;
    private final List<Parts> ourParts = new ArrayList<>();
    private final List<Parts> theirParts = new ArrayList<>();
    private final int[] sizes;
    final int blocks;
    final Half ours;
    final Half theirs;

    SharedMargin(Statement first, Statement second, Predicate<String> compared) {
        names = first.counts().names().stream()
                .filter(second.counts().names()::contains)
                .filter(compared)
                .toList();
        sizes = names.stream()
                .mapToInt(name -> join(side(first, name), side(second, name)))
                .toArray();
        blocks = IntStream.of(sizes).reduce(1, (a, b) -> a * b);
        ours = half(first, ourParts, second.coversAllBesides(names));
        theirs = half(second, theirParts, first.coversAllBesides(names));
    }

    private static Dimension side(Statement table, String name) {
        return table.counts().dimension(name).orElseThrow();
    }

    /** Adds the parts of one more attribute, and gives their number. */
    private int join(Dimension first, Dimension second) {
        int levels = Math.max(first.categoryOfLevel().length, second.categoryOfLevel().length);
        int[] joined = Dimension.joined(first, second);
        int[] partOfRoot = new int[joined.length];
        Arrays.fill(partOfRoot, -1);
        int parts = 0;
        for (int level = 0; level < levels; level++) {
            if (first.category(level) >= 0
                    && second.category(level) >= 0
                    && partOfRoot[joined[first.category(level)]] < 0) {
                partOfRoot[joined[first.category(level)]] = parts++;
            }
        }
        ourParts.add(parts(first, second, levels, category -> partOfRoot[joined[category]]));
        theirParts.add(parts(second, first, levels, category -> partOfRoot[joined[first.size() + category]]));
        return parts;
    }

    private static Parts parts(Dimension own, Dimension other, int levels, IntUnaryOperator partOfCategory) {
        int[] touching = IntStream.range(0, own.size()).map(partOfCategory).toArray();
        int[] inside = touching.clone();
        for (int level = 0; level < levels; level++) {
            if (own.category(level) >= 0 && other.category(level) < 0) {
                inside[own.category(level)] = -1;
            }
        }
        return new Parts(touching, inside);
    }

    private Half half(Statement table, List<Parts> parts, boolean otherCoversAll) {
        int[] touching = new int[table.result().length];
        int[] inside = new int[touching.length];
        Arrays.fill(inside, otherCoversAll ? 0 : -1);
        for (int k = 0; k < sizes.length; k++) {
            int stride = table.counts().stride(table.counts().names().indexOf(names.get(k)));
            refine(touching, parts.get(k).touching, stride, sizes[k]);
            refine(inside, parts.get(k).inside, stride, sizes[k]);
        }
        return new Half(table, touching, inside);
    }

    private static void refine(int[] blocks, int[] partOfCategory, int stride, int parts) {
        for (int cell = 0; cell < blocks.length; cell++) {
            int part = partOfCategory[cell / stride % partOfCategory.length];
            blocks[cell] = blocks[cell] < 0 || part < 0 ? -1 : blocks[cell] * parts + part;
        }
    }

    /** Whether each block takes in the same kinds of people in both tables. */
    boolean isOfSamePeople() {
        return Arrays.equals(ours.touching, ours.inside) && Arrays.equals(theirs.touching, theirs.inside);
    }

    /** The attributes that tell the blocks from each other, or from the rest of our table. */
    List<String> names() {
        return IntStream.range(0, sizes.length)
                .filter(k ->
                        sizes[k] > 1 || IntStream.of(ourParts.get(k).touching).anyMatch(part -> part < 0))
                .mapToObj(names::get)
                .toList();
    }

    /** The margin in words, such as {@code zone and age}. */
    String describe() {
        return names().isEmpty() ? "the total" : String.join(" and ", names());
    }

    /** Where a block is, such as {@code " at zone a, age 15-24 to age 65+"}; nothing for the total. */
    String at(int block) {
        List<String> places = new ArrayList<>();
        for (int k = sizes.length - 1, rest = block; k >= 0; rest /= sizes[k--]) {
            int part = rest % sizes[k];
            int[] touching = ourParts.get(k).touching;
            Table side = ours.table.counts().margin(List.of(names.get(k)));
            int[] categories = IntStream.range(0, touching.length)
                    .filter(c -> touching[c] == part)
                    .toArray();
            if (categories.length == 1) {
                places.add(0, side.describe(categories[0]));
            } else if (categories.length < touching.length) {
                places.add(0, side.describe(categories[0]) + " to " + side.describe(categories[categories.length - 1]));
            }
        }
        return places.isEmpty() ? "" : " at " + String.join(", ", places);
    }
}
