package townsfolk.ipf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Attribute;

/**
 * Spreads each band of ages along a smooth curve, and keeps its total. The curve is a survival curve times a parabola for
 * each band. Neighbouring parabolas meet, at no more than twice the lower band's mean, which keeps them positive.
 */
final class AgeCurve {
    /** A Gompertz curve with these figures halves the cohort from 85 to 90, about as in countries of long life. */
    private static final double MODAL_AGE = 85;

    private static final double SPREAD = 10;
    /** A range that goes further is not in years. */
    private static final int OLDEST = 150;

    private final double[] survivors;

    AgeCurve(Attribute ages) {
        boolean years = ages.number(ages.size() - 1) <= OLDEST;
        survivors = IntStream.range(0, ages.size())
                .mapToDouble(age -> years ? Math.exp(-Math.exp((ages.number(age) + 0.5 - MODAL_AGE) / SPREAD)) : 1)
                .toArray();
    }

    /** Reshapes a fit in place. A band is a run of a group's ages that no margin tells apart, so all margins stay. */
    void smooth(Cells cells, List<Margin> margins, double[] values) {
        int[] bounds = new int[survivors.length + 1];
        int bands = 0;
        for (int cell = 1; cell <= cells.count(); cell++) {
            boolean follows = cell < cells.count()
                    && cells.groups()[cell] == cells.groups()[cell - 1]
                    && cells.levels()[cell] == cells.levels()[cell - 1] + 1;
            if (!follows || startsBand(margins, cell)) {
                bounds[++bands] = cell;
            }
            if (!follows) {
                spread(cells.levels(), Arrays.copyOf(bounds, bands + 1), values);
                bounds[0] = cell;
                bands = 0;
            }
        }
    }

    private static boolean startsBand(List<Margin> margins, int cell) {
        for (Margin margin : margins) {
            if (margin.cellOf()[cell] != margin.cellOf()[cell - 1]) {
                return true;
            }
        }
        return false;
    }

    /** Works on one unbroken run of ages. A year is as wide as its survivors. */
    private void spread(int[] ages, int[] bounds, double[] values) {
        int bands = bounds.length - 1;
        double[] widths = new double[bands];
        double[] means = new double[bands];
        double[] edges = new double[bands + 1];
        for (int band = 0; band < bands; band++) {
            for (int cell = bounds[band]; cell < bounds[band + 1]; cell++) {
                widths[band] += survivors[ages[cell]];
                means[band] += values[cell];
            }
            means[band] /= widths[band];
            if (band > 0) {
                double between = (widths[band] * means[band - 1] + widths[band - 1] * means[band])
                        / (widths[band] + widths[band - 1]);
                edges[band] = Math.min(between, 2 * Math.min(means[band - 1], means[band]));
            }
        }
        // The parabolas at both ends run out level.
        edges[0] = bands == 1 ? means[0] : (3 * means[0] - edges[1]) / 2;
        edges[bands] = (3 * means[bands - 1] - edges[bands - 1]) / 2;
        for (int band = 0; band < bands; band++) {
            double left = edges[band] - means[band];
            double right = edges[band + 1] - means[band];
            double from = 0;
            for (int cell = bounds[band]; cell < bounds[band + 1] && bounds[band + 1] - bounds[band] > 1; cell++) {
                double to = from + survivors[ages[cell]] / widths[band];
                double square = from * from + from * to + to * to;
                double height = means[band] + left * (1 - 2 * (from + to) + square) + right * (square - from - to);
                values[cell] = height * survivors[ages[cell]];
                from = to;
            }
        }
    }
}
