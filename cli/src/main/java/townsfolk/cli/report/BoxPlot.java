package townsfolk.cli.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import townsfolk.cli.report.charts.Axis;
import townsfolk.cli.report.charts.Drawing;

/** Tukey's box plots, lying down: quartiles, whiskers to the last value within 1.5 boxes, and dots beyond. */
public final class BoxPlot {
    private static final double ROW = 22;
    private static final double TOP = 24;

    private BoxPlot() {}

    /** One box for each series, none of them empty. */
    public static Svg of(String unit, List<Series> boxes) {
        return of("", unit, boxes);
    }

    /** The same with a title for the boxes' names. */
    static Svg of(String side, String unit, List<Series> boxes) {
        double left = Drawing.margin(boxes.stream().map(Series::name).toList());
        double bottom = TOP + ROW * boxes.size();
        Drawing svg = new Drawing(bottom + 38);
        // Differences of a thousandth would otherwise fill the chart.
        Axis axis = new Axis(
                DoubleStream.concat(
                        DoubleStream.of(-0.1, 0.1), boxes.stream().flatMapToDouble(box -> Arrays.stream(box.values()))),
                left,
                Drawing.WIDTH - 20);
        axis.drawAcross(svg, TOP, bottom);
        for (int k = 0; k < boxes.size(); k++) {
            double y = TOP + ROW * (k + 0.5);
            svg.text("end", left - 5, y, Drawing.shorten(boxes.get(k).name(), left - 10));
            draw(svg, axis, y, boxes.get(k));
        }
        return new Svg(svg.titleAbove(TOP, side).titleBelow(left, Drawing.WIDTH - 20, bottom, unit));
    }

    private static void draw(Drawing svg, Axis axis, double y, Series box) {
        double[] sorted = box.values().clone();
        Arrays.sort(sorted);
        double lower = quantile(sorted, 0.25);
        double median = quantile(sorted, 0.5);
        double upper = quantile(sorted, 0.75);
        double reach = 1.5 * (upper - lower);
        double first = lower;
        double last = upper;
        BitSet outliers = new BitSet();
        for (double value : sorted) {
            if (value < lower - reach || value > upper + reach) {
                outliers.set((int) Math.round(axis.at(value)));
            } else {
                first = Math.min(first, value);
                last = Math.max(last, value);
            }
        }
        String tip = box.name() + ": from " + Figures.fixed(sorted[0], 2) + " to "
                + Figures.fixed(sorted[sorted.length - 1], 2) + ", median " + Figures.fixed(median, 2);
        svg.line("zero", axis.at(first), y, axis.at(last), y)
                .path(
                        "line own0 dots",
                        outliers.stream()
                                .mapToObj(x -> "M" + Drawing.point(x, y) + "h0")
                                .collect(Collectors.joining()))
                .box("bar", axis.at(lower), y - 7, axis.at(upper), y + 7, tip)
                .line("line own0", axis.at(median), y - 7, axis.at(median), y + 7);
    }

    /** Interpolates between neighbours, as R and NumPy do by default. */
    static double quantile(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
