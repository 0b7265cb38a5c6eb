package townsfolk.core.measure;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * One table's fit in one zone, or in one of the larger areas that the table has.
 *
 * @param points for each category of the table's last dimension, its share of the result less its published share, in
 *     percentage points; empty where there are too many categories to plot
 */
public record ZoneFit(String zone, Map<Comparison, Measures> measures, double[] points) {
    private static final int MOST_CATEGORIES = 128;

    static ZoneFit of(String zone, Counts counts, int categories, List<Comparison> comparisons) {
        Map<Comparison, Measures> measures = new EnumMap<>(Comparison.class);
        comparisons.forEach(comparison -> measures.put(comparison, counts.measures(comparison)));
        Measures totals = requireNonNull(measures.get(comparisons.get(0)));
        boolean plotted =
                categories > 1 && categories <= MOST_CATEGORIES && totals.expected() > 0 && totals.observed() > 0;
        double[] points = new double[plotted ? categories : 0];
        for (int cell = 0; plotted && cell < counts.result().length; cell++) {
            double difference =
                    counts.result()[cell] / totals.observed() - counts.published()[cell] / totals.expected();
            points[cell % categories] += Double.isNaN(difference) ? 0 : 100 * difference;
        }
        return new ZoneFit(zone, measures, points);
    }

    public Measures get(Comparison comparison) {
        return requireNonNull(measures.get(comparison));
    }
}
