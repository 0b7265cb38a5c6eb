package townsfolk.cli.inspect;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import townsfolk.core.read.Band;
import townsfolk.core.read.Totals;
import townsfolk.core.read.formats.DeclaredLevel;
import townsfolk.core.read.labels.LabelPaths;

/** Finds the levels that are sums by what the file declares and what their labels say. */
record NamedSums(Facet facet) {
    /** As a level of another attribute these may be no totals, so recipes do not drop them by themselves. */
    private static final Pattern WHOLE =
            Pattern.compile("(?iu)world|monde|mundo|welt|(?:the )?(?:whole|entire) (?:country|city"
                    + "|region)|nationwide|hela (?:landet|riket)|hele landet|riket|koko maa|全国|全國|전국");

    /** The levels that a recipe leaves out without being told: totals, and paths that have others below them. */
    BitSet evident() {
        Optional<LabelPaths> paths = facet.keys().size() > 1
                ? Optional.empty()
                : LabelPaths.of(facet.key().levels());
        return facet.levels(level -> paths.isPresent()
                ? !paths.get().isLeaf(level)
                : facet.keys().size() == 1 && Totals.isTotal(facet.label(level, facet.key())));
    }

    /** The levels that stand for everyone, or for everyone in a larger area. */
    BitSet totals() {
        Optional<LabelPaths> paths = facet.keys().size() > 1
                ? Optional.empty()
                : LabelPaths.of(facet.key().levels());
        return facet.levels(level -> facet.declared(level).anyMatch(DeclaredLevel::whole)
                || (paths.isPresent()
                        ? paths.get().steps(level).isEmpty()
                        : facet.isNamed(
                                level,
                                label -> Totals.isTotal(label)
                                        || WHOLE.matcher(label).matches())));
    }

    BitSet parents() {
        return facet.levels(level -> facet.declared(level).anyMatch(DeclaredLevel::parent));
    }

    /**
     * Of the ranges among some levels, those that overlap the finest set that runs from the lowest number to the highest
     * without a gap. Where none does, the set that covers most.
     */
    BitSet overlappingRanges(BitSet among) {
        Map<String, Band> bands = facet.key().bands();
        Map<Integer, Band> own = new HashMap<>();
        among.stream().forEach(level -> Optional.ofNullable(bands.get(facet.label(level, facet.key())))
                .ifPresent(
                        band -> own.put(level, new Band(Math.max(band.low(), Math.min(0, band.high())), band.high()))));
        List<Map.Entry<Integer, Band>> ranges = own.entrySet().stream()
                .sorted(Map.Entry.<Integer, Band>comparingByValue(Comparator.comparingInt(Band::high))
                        .thenComparing(Map.Entry.comparingByKey()))
                .toList();
        // Weighted interval scheduling: a range is worth its width, and a little for being one more.
        double[] best = new double[ranges.size() + 1];
        int[] before = new int[ranges.size()];
        for (int i = 0; i < ranges.size(); i++) {
            Band band = ranges.get(i).getValue();
            before[i] = i;
            while (before[i] > 0 && ranges.get(before[i] - 1).getValue().high() >= band.low()) {
                before[i]--;
            }
            best[i + 1] =
                    Math.max(best[i], best[before[i]] + (band.high() - (double) band.low() + 1) + 0.5 / ranges.size());
        }
        BitSet overlapping = facet.levels(own::containsKey);
        for (int i = ranges.size(); i > 0; ) {
            if (best[i] > best[i - 1]) {
                overlapping.clear(ranges.get(i - 1).getKey());
                i = before[i - 1];
            } else {
                i--;
            }
        }
        return overlapping;
    }

    /** Those of some levels that are ranges which meet a wider one. */
    BitSet within(int wide, BitSet among) {
        Map<String, Band> bands = facet.key().bands();
        Band own = requireNonNull(bands.get(facet.label(wide, facet.key())));
        return facet.levels(level -> among.get(level)
                && Optional.ofNullable(bands.get(facet.label(level, facet.key())))
                        .filter(own::overlaps)
                        .isPresent());
    }

    /** Whether each of some ranges is filled by others, so that a recipe leaves it out by itself. */
    boolean areMadeUp(BitSet wide, BitSet parts) {
        Map<String, Band> bands = facet.key().bands();
        return wide.stream()
                .mapToObj(level -> bands.get(facet.label(level, facet.key())))
                .allMatch(band -> IntStream.of(parts.stream().toArray())
                        .mapToObj(level -> bands.get(facet.label(level, facet.key())))
                        .noneMatch(part -> part != null
                                && band.overlaps(part)
                                && (band.equals(part)
                                        || Math.max(0, part.low()) < band.low()
                                        || part.high() > band.high())));
    }
}
