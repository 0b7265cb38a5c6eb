package townsfolk.cli.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import townsfolk.cli.report.charts.Choropleth;
import townsfolk.cli.report.charts.Drawing;
import townsfolk.cli.report.words.Wording;
import townsfolk.core.input.Labels;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Levels;
import townsfolk.places.geo.ZoneMap;

/** Maps of population and error, as in figure 2 of Pellegrino et al. (2023). */
final class MapSection {
    private static final double[] ERROR_BREAKS = {0.1, 1, 2, 5};
    private static final double KILOMETRES_PER_DEGREE = 111.195;

    private MapSection() {}

    static void write(Assessment assessment, Wording words, Html page) {
        if (assessment.plan().recipe().shapes().isEmpty()) {
            return;
        }
        ZoneMap map = assessment.plan().atlas().map();
        Levels zones = assessment.people().persons().levels(assessment.people().zone());
        Attribute known = assessment.plan().atlas().zone();
        // Zones that share a larger area's outline are drawn as one.
        IdentityHashMap<Geometry, List<Integer>> members = new IdentityHashMap<>();
        List<Geometry> outlines = new ArrayList<>();
        for (int zone = 0; zone < zones.attribute().size(); zone++) {
            int code = known.code(zones.attribute().levels().get(zone));
            Geometry outline = code < 0 ? null : map.outline(code).orElse(null);
            if (outline != null) {
                if (!members.containsKey(outline)) {
                    outlines.add(outline);
                }
                members.computeIfAbsent(outline, key -> new ArrayList<>()).add(zone);
            }
        }
        if (outlines.isEmpty()) {
            return;
        }
        outlines.sort(Comparator.comparingDouble(outline -> -outline.getArea()));
        List<List<Integer>> areas = outlines.stream()
                .map(outline -> requireNonNull(members.get(outline)))
                .toList();
        List<String> names = areas.stream()
                .map(area -> Labels.list(area.stream()
                        .map(zones.attribute().levels()::get)
                        .map(words::zone)
                        .toList()))
                .toList();
        Choropleth chart = new Choropleth(outlines);
        double[] persons = Histogram.counts(zones);
        double[] density = IntStream.range(0, areas.size())
                .mapToDouble(area -> areas.get(area).stream()
                                .mapToDouble(zone -> persons[zone])
                                .sum()
                        / assessment.fraction()
                        / squareKilometres(outlines.get(area)))
                .toArray();
        if (areas.size() > 1) {
            page.figure("Persons per km²", shaded(chart, names, "shade", density, quintiles(density), ""));
        }
        if (assessment.tables().stream().anyMatch(TableFit::zoned)) {
            double[] errors = areas.stream()
                    .mapToDouble(area -> worstError(assessment, area))
                    .toArray();
            if (Arrays.stream(errors).anyMatch(error -> error >= ERROR_BREAKS[0])) {
                page.figure(
                        "Error of each zone's worst table", shaded(chart, names, "heat", errors, ERROR_BREAKS, "%"));
            } else if (Arrays.stream(errors).anyMatch(Double::isFinite)) {
                page.paragraph("There is no map of errors, as no zone on the map is off by as much as "
                        + Figures.count(ERROR_BREAKS[0]) + "% in any table by zone.");
            }
        }
        int bare =
                zones.attribute().size() - areas.stream().mapToInt(List::size).sum();
        if (bare > 0) {
            page.paragraph("Not on the map, for want of an outline: " + Figures.of(bare, "zone") + ".");
        }
    }

    /** A value at or above the k-th break takes the style {@code palette + (k + 1)}. */
    private static Svg shaded(
            Choropleth chart, List<String> names, String palette, double[] values, double[] breaks, String unit) {
        List<Map.Entry<String, String>> key =
                new ArrayList<>(List.of(Map.entry(palette + 0, "< " + Figures.count(breaks[0]) + unit)));
        Arrays.stream(breaks)
                .forEach(limit -> key.add(Map.entry(palette + key.size(), "≥ " + Figures.count(limit) + unit)));
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            key.add(Map.entry("blank", "no table"));
        }
        IntFunction<String> style = area -> Double.isNaN(values[area])
                ? "blank"
                : palette
                        + Arrays.stream(breaks)
                                .filter(limit -> values[area] >= limit)
                                .count();
        IntFunction<String> tip = area -> Drawing.shorten(names.get(area), 260) + ": "
                + Figures.fixed(values[area], values[area] < 100 ? 2 : 0) + unit;
        return new Svg(chart.draw(style, tip, key));
    }

    private static double squareKilometres(Geometry outline) {
        double latitude = outline.getEnvelopeInternal().centre().y;
        return outline.getArea()
                * KILOMETRES_PER_DEGREE
                * KILOMETRES_PER_DEGREE
                * StrictMath.cos(Math.toRadians(latitude));
    }

    /** In percent; NaN if no table has the zones. */
    private static double worstError(Assessment assessment, List<Integer> zones) {
        return assessment.tables().stream()
                .filter(TableFit::zoned)
                .flatMap(table -> zones.stream()
                        .map(table.table().dimensions().get(0)::category)
                        .filter(area -> area >= 0)
                        .map(area -> table.zones().get(area).get(Comparison.TOTAL)))
                .filter(measures -> measures.occupied() > 0)
                .mapToDouble(measures -> 100 * measures.sae())
                .max()
                .orElse(Double.NaN);
    }

    /** Rounded to two digits. */
    private static double[] quintiles(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return IntStream.range(1, 5)
                .mapToDouble(k -> BigDecimal.valueOf(BoxPlot.quantile(sorted, k / 5.0))
                        .round(new MathContext(2))
                        .doubleValue())
                .distinct()
                .toArray();
    }
}
