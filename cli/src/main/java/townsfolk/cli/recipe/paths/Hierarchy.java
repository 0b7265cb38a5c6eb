package townsfolk.cli.recipe.paths;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Labels;
import townsfolk.core.read.labels.LabelPaths;

/**
 * The labels of one attribute where they are paths. A label means what the recipe says of it, or else of the nearest
 * node above it. Whatever the meanings, nobody is counted twice.
 *
 * @param depth how many steps of a path count
 */
public record Hierarchy(List<String> texts, LabelPaths paths, int depth) {
    public static final int NO_MATCH = Integer.MAX_VALUE;

    /** The name of each label where the recipe gives it none. */
    public List<String> names() {
        return paths.names(depth);
    }

    /** For each label, how many steps above it the nearest node is that a pattern matches. Whole labels come first. */
    public int[] distances(Predicate<String> pattern) {
        boolean whole = texts.stream().anyMatch(pattern);
        return IntStream.range(0, texts.size())
                .map(label -> {
                    if (whole) {
                        return pattern.test(texts.get(label)) ? 0 : distanceToWhole(label, pattern);
                    }
                    List<List<String>> aliases = paths.aliases(label, depth);
                    return IntStream.range(0, aliases.size())
                            .filter(up -> aliases.get(up).stream().anyMatch(pattern))
                            .findFirst()
                            .orElse(NO_MATCH);
                })
                .toArray();
    }

    private int distanceToWhole(int label, Predicate<String> pattern) {
        return paths.sums(label).stream()
                .filter(sum -> !paths.steps(sum).isEmpty() && pattern.test(texts.get(sum)))
                .mapToInt(sum -> paths.steps(label).size() - paths.steps(sum).size())
                .min()
                .orElse(NO_MATCH);
    }

    /** The most specific name of a label that is known, or else its range. */
    public Optional<String> known(int label, Predicate<String> known) {
        return Stream.concat(
                        Stream.of(texts.get(label)),
                        paths.aliases(label, depth).stream().flatMap(List::stream))
                .filter(known)
                .findFirst()
                .or(() -> paths.range(label, depth));
    }

    /** The labels that would count people twice: a sum whose parts differ in meaning, and the parts of any other. */
    public BitSet surplus(IntFunction<Optional<String>> meanings) {
        List<Optional<String>> keys = IntStream.range(0, texts.size())
                .mapToObj(label -> meanings.apply(label).map(Labels::key))
                .toList();
        BitSet divided = new BitSet();
        IntStream.range(0, texts.size())
                .filter(part -> keys.get(part).isPresent())
                .forEach(part -> paths.sums(part).stream()
                        .filter(sum ->
                                keys.get(sum).isPresent() && !keys.get(sum).equals(keys.get(part)))
                        .forEach(divided::set));
        BitSet surplus = (BitSet) divided.clone();
        IntStream.range(0, texts.size())
                .filter(part ->
                        paths.sums(part).stream().anyMatch(sum -> keys.get(sum).isPresent() && !divided.get(sum)))
                .forEach(surplus::set);
        return surplus;
    }
}
