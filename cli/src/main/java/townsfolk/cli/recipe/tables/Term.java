package townsfolk.cli.recipe.tables;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.files.PopulationFile;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Levels;
import townsfolk.core.read.Band;
import townsfolk.core.read.Totals;
import townsfolk.core.read.labels.AreaCodes;
import townsfolk.core.read.labels.Decimals;

/**
 * A name in the vocabulary, and what its labels mean as sets of an attribute's levels.
 *
 * @param base the attribute whose levels are meant
 * @param own the name's own levels: those of {@code base}, or the groups of a grouping
 * @param meanings the labels beyond the base's own, by key, each with its levels in rising order; none leaves rows out
 * @param open whether a label may be of someone who is not here, as with the zones of other regions
 * @param bands those of its own levels that are bands, once they have been read
 */
public record Term(
        Attribute base,
        Attribute own,
        Map<String, int[]> meanings,
        boolean open,
        AtomicReference<@Nullable Map<String, Band>> bands) {

    public static Term of(Attribute attribute, boolean open) {
        return new Term(attribute, attribute, new HashMap<>(), open, new AtomicReference<>());
    }

    /** A term whose levels are groups of a base's levels. */
    static Term grouping(String name, Attribute base, Map<String, int[]> groups, boolean open) {
        Map<String, int[]> meanings = new HashMap<>();
        groups.forEach((group, levels) -> meanings.put(Labels.key(group), levels));
        return new Term(
                base, Attribute.of(name, List.copyOf(groups.keySet())), meanings, open, new AtomicReference<>());
    }

    public boolean isGrouping() {
        return !own.equals(base);
    }

    /** Whether a label is a level's name, or one that the recipe gives a meaning or ignores. */
    public boolean lists(String label) {
        return own.code(label) >= 0 || meanings.containsKey(Labels.key(label));
    }

    /** The levels of a label that was typed in the recipe. */
    public BitSet levels(Word label) {
        return known(label).orElseThrow(() -> unknown(label));
    }

    /** The same, or nothing if the label means nothing here. */
    public Optional<BitSet> known(Word label) {
        return knownCodes(label).map(Term::bits);
    }

    /** The same in rising order, for a caller that holds the levels of many labels. */
    public Optional<int[]> knownCodes(Word label) {
        return Optional.ofNullable(find(label));
    }

    public static BitSet bits(int[] codes) {
        BitSet levels = new BitSet();
        IntStream.of(codes).forEach(levels::set);
        return levels;
    }

    /** The levels of one of the term's own. A set of bits for each of many zones would grow with their square. */
    int[] codes(String level) {
        return requireNonNull(find(Word.of(level, new Origin(own.name(), 0))));
    }

    /** The levels of each label of one table; no levels for a total, an ignored label or another region's zone. */
    List<int[]> levels(List<Word> labels, Consumer<Word> droppedTotal) {
        List<String> unlisted =
                labels.stream().map(Word::value).filter(label -> !lists(label)).toList();
        Map<String, Band> ours = unlisted.isEmpty() ? Map.of() : bandsUnder(unlisted);
        // Most rows of a national file are of other regions' zones, whose codes need no reading.
        Map<String, Band> theirs = own.isNumeric() || !ours.isEmpty() ? Band.parseAll(unlisted) : Map.of();
        List<Word> strangers = new ArrayList<>();
        List<int[]> sets = Problems.mapAll(labels, label -> {
            int[] levels = find(label, () -> theirs.get(label.value()), () -> ours);
            if (levels != null) {
                return levels;
            }
            if (!Totals.isTotal(label.value())) {
                strangers.add(label);
            } else if (labels.size() == 1) {
                return IntStream.range(0, base.size()).toArray();
            } else {
                droppedTotal.accept(label);
            }
            return new int[0];
        });
        BitSet covered = new BitSet();
        for (int[] levels : sets) {
            for (int level : levels) {
                covered.set(level);
            }
        }
        List<Word> mistakes =
                open && !covered.isEmpty() && !strangers.isEmpty() ? slips(strangers, covered) : strangers;
        Problems.mapAll(mistakes.subList(0, Math.min(5, mistakes.size())), label -> {
            throw unknown(label);
        });
        return sets;
    }

    /** Of the labels that match nothing, those that look like one of our levels which the table lacks. */
    private List<Word> slips(List<Word> strangers, BitSet covered) {
        List<String> missing = own.levels().stream()
                .filter(level -> IntStream.of(codes(level)).noneMatch(covered::get))
                .toList();
        Set<String> bare = missing.stream()
                .map(level -> Labels.withoutZeros(Labels.key(level)))
                .collect(Collectors.toSet());
        boolean few = strangers.size() <= Math.min(missing.size(), 20);
        return strangers.stream()
                .filter(label -> bare.contains(Labels.withoutZeros(Labels.key(label.value())))
                        || (few
                                && !AreaCodes.isCode(label.value())
                                && Labels.nearest(label.value(), missing).isPresent()))
                .toList();
    }

    Map<String, Band> ownBands() {
        Map<String, Band> read = bands.get();
        if (read == null) {
            read = readBands(Math::floor);
            bands.set(read);
        }
        return read;
    }

    private Map<String, Band> bandsUnder(List<String> labels) {
        return Decimals.roundUp(labels) ? readBands(Math::ceil) : ownBands();
    }

    /** A level with a fraction counts as a whole number, so that it cannot fall between two bands. */
    private Map<String, Band> readBands(DoubleUnaryOperator whole) {
        List<String> levels = own.isNumeric() ? List.of() : own.levels();
        Map<String, Band> read = new LinkedHashMap<>(Band.parseAll(levels));
        Decimals.values(levels).forEach((level, value) -> {
            int number = (int) Math.max(1 - Band.OPEN, Math.min(Band.OPEN, whole.applyAsDouble(value)));
            read.putIfAbsent(level, new Band(number, number));
        });
        return read;
    }

    private int @Nullable [] find(Word label) {
        List<String> alone = List.of(label.value());
        return find(label, () -> Band.parseAll(alone).get(label.value()), () -> bandsUnder(alone));
    }

    private int @Nullable [] find(Word label, Supplier<@Nullable Band> read, Supplier<Map<String, Band>> ours) {
        int[] known = meanings.get(Labels.key(label.value()));
        int code = known != null || isGrouping() ? -1 : base.code(label.value());
        if (known != null || code >= 0) {
            return known != null ? known : new int[] {code};
        }
        if (!label.value().contains("|")) {
            Band band = read.get();
            BitSet levels = band == null ? null : within(band, label, ours);
            return levels == null ? null : levels.stream().toArray();
        }
        BitSet levels = new BitSet();
        for (String part : label.value().split("\\|", -1)) {
            int[] more = find(Word.of(part, label.origin()));
            if (more == null) {
                return null;
            }
            IntStream.of(more).forEach(levels::set);
        }
        return levels.stream().toArray();
    }

    private @Nullable BitSet within(Band band, Word label, Supplier<Map<String, Band>> ours) {
        BitSet levels = new BitSet();
        if (own.isNumeric()) {
            long from = Math.max(0, (long) band.low() - own.number(0));
            long to = Math.min(own.size(), (long) band.high() - own.number(0) + 1);
            levels.set((int) Math.min(from, own.size()), (int) Math.max(to, Math.min(from, own.size())));
            return levels.isEmpty() ? null : levels;
        }
        if (band.low() == band.high() && open) {
            return null;
        }
        ours.get().forEach((level, part) -> {
            // Nobody is younger than zero, so "under 5" and "0-4" are the same.
            if (band.contains(part) || (part.low() == -Band.OPEN && band.low() == 0 && part.high() <= band.high())) {
                IntStream.of(codes(level)).forEach(levels::set);
            } else if (band.overlaps(part)) {
                throw label.error(own.name() + " \"" + label + "\" cuts through the level \"" + level + "\". Give "
                        + own.name() + " a range of whole numbers under attributes, so that any bands will do.");
            }
        });
        return levels.isEmpty() ? null : levels;
    }

    private InputException unknown(Word label) {
        if (label.value().isEmpty()) {
            return label.error("the cell for " + own.name()
                    + " is empty. Fill it in, or leave such rows out by listing \"\" under except.");
        }
        String start = own.name() + " is \"" + label + "\", which is ";
        if (own.isNumeric()) {
            return label.error(start + "no number or band within " + own.number(0) + "-" + own.number(own.size() - 1)
                    + ". Widen the range, or list it under labels or ignore.");
        }
        return label.error(start + Labels.noneOf(label.value(), own.levels()));
    }

    /** A column of a population file in this term's own levels. Its values may be any label of one level. */
    public Levels recode(Levels read, Path file) {
        int[] codes = new int[read.attribute().size()];
        Arrays.fill(codes, Integer.MIN_VALUE);
        return Levels.of(base, read.size(), row -> {
            int code = read.code(row);
            if (code >= 0 && codes[code] == Integer.MIN_VALUE) {
                try {
                    codes[code] = level(Word.of(read.text(row), Origin.of(file)));
                } catch (InputException e) {
                    // Finding the line takes another pass over the file, so only an error pays for it.
                    codes[code] = level(Word.of(read.text(row), PopulationFile.origin(file, row)));
                }
            }
            return code < 0 ? Levels.NONE : codes[code];
        });
    }

    private int level(Word label) {
        int[] levels = Optional.ofNullable(find(label)).orElseThrow(() -> unknown(label));
        if (levels.length > 1) {
            throw label.error(own.name() + " is \"" + label + "\", which is more than one level.");
        }
        return levels.length == 0 ? Levels.NONE : levels[0];
    }

    /** A set of levels in words. */
    String describe(int[] levels, String label) {
        int first = levels[0];
        int last = levels[levels.length - 1];
        if (isGrouping()) {
            return own.code(label) < 0 ? label : own.levels().get(own.code(label));
        }
        if (first == last) {
            return base.levels().get(first);
        }
        if (base.isNumeric() && levels.length == last - first + 1) {
            return new Band(base.number(first), last == base.size() - 1 ? Band.OPEN : base.number(last)).toString();
        }
        return IntStream.of(levels).mapToObj(base.levels()::get).collect(Collectors.joining("|"));
    }
}
