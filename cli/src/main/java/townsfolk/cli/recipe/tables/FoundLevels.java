package townsfolk.cli.recipe.tables;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import townsfolk.core.input.Labels;
import townsfolk.core.read.Band;

/** The levels of an attribute that the recipe does not declare, from the labels in its tables. */
final class FoundLevels {
    /** How far an open band is taken to reach when nothing says. */
    private static final int OPEN_SPAN = 15;

    private FoundLevels() {}

    /**
     * The labels of the table that has most, and any that another adds to those it shares, unless they look like a slip.
     * Bands that do not nest give whole numbers.
     */
    static List<String> of(List<List<String>> tables) {
        List<String> most =
                tables.stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
        if (!most.isEmpty()
                && tables.stream().flatMap(List::stream).allMatch(label -> Band.parse(label)
                        .isPresent())) {
            return ofBands(most, tables);
        }
        Map<String, String> found = new LinkedHashMap<>();
        most.forEach(label -> found.put(Labels.key(label), label));
        for (List<String> labels : tables) {
            if (labels.stream().map(Labels::key).anyMatch(found::containsKey)) {
                labels.stream()
                        .filter(label -> !found.containsKey(Labels.key(label))
                                && !label.contains("|")
                                && Labels.nearest(label, most).isEmpty())
                        .forEach(label -> found.put(Labels.key(label), label));
            }
        }
        return List.copyOf(found.values());
    }

    private static List<String> ofBands(List<String> most, List<List<String>> tables) {
        Map<String, Band> found = new LinkedHashMap<>(Band.parseAll(most));
        List<Band> all = found.values().stream()
                .map(FoundLevels::fromZero)
                .sorted(Comparator.comparingInt(Band::low))
                .toList();
        found.values().removeIf(band -> band.low() < band.high() && isMadeUp(fromZero(band), all));
        boolean nested = true;
        for (List<String> labels : tables) {
            for (Map.Entry<String, Band> entry : Band.parseAll(labels).entrySet()) {
                Band band = fromZero(entry.getValue());
                if (!found.containsKey(entry.getKey())) {
                    List<Band> touched = found.values().stream()
                            .map(FoundLevels::fromZero)
                            .filter(band::overlaps)
                            .toList();
                    nested &= touched.stream().allMatch(band::contains);
                    if (touched.isEmpty()) {
                        found.put(entry.getKey(), band);
                    }
                }
            }
        }
        if (nested) {
            return List.copyOf(found.keySet());
        }
        var bounds = tables.stream()
                .flatMap(labels -> Band.parseAll(labels).values().stream())
                .map(FoundLevels::fromZero)
                .flatMapToInt(band ->
                        IntStream.of(band.low(), band.high() == Band.OPEN ? band.low() + OPEN_SPAN : band.high()))
                .summaryStatistics();
        return bounds.getMax() - bounds.getMin() > 1000
                ? most
                : IntStream.rangeClosed(bounds.getMin(), bounds.getMax())
                        .mapToObj(Integer::toString)
                        .toList();
    }

    /** Whether narrower bands, in the order of their lower bounds, fill a band from end to end. */
    private static boolean isMadeUp(Band band, List<Band> all) {
        Set<Integer> reached = new HashSet<>(Set.of(band.low()));
        all.stream()
                .filter(part -> band.contains(part) && !part.equals(band))
                .forEachOrdered(part -> reached.add(reached.contains(part.low()) ? part.high() + 1 : band.low()));
        return reached.contains(band.high() + 1);
    }

    private static Band fromZero(Band band) {
        return band.low() == -Band.OPEN ? new Band(Math.min(0, band.high()), band.high()) : band;
    }
}
