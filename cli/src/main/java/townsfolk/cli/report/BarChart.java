package townsfolk.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import townsfolk.cli.report.charts.Axis;
import townsfolk.cli.report.charts.Drawing;

/** A bar for each category, with a tick for each target. */
public final class BarChart {
    private BarChart() {}

    /** Draws a few series of targets over the bars. */
    public static Svg of(List<String> categories, Series bars, List<Series> targets) {
        return of("", categories, bars.name(), bars, targets);
    }

    /** The same with a title for the categories, and one for what is counted. */
    static Svg of(String side, List<String> categories, String counted, Series bars, List<Series> targets) {
        double top = targets.isEmpty() ? 24 : 42;
        double row = categories.size() > 12 ? 14 : 22;
        double bottom = top + row * categories.size();
        double left = Drawing.margin(categories);
        Drawing svg = new Drawing(bottom + 38);
        Axis axis = Axis.fromZero(
                Stream.concat(Stream.of(bars), targets.stream())
                        .map(Series::values)
                        .toList(),
                left,
                Drawing.WIDTH - 20);
        axis.drawAcross(svg, top, bottom);
        for (int k = 0; k < categories.size(); k++) {
            double y = top + row * k;
            StringBuilder tip = new StringBuilder(categories.get(k) + ": " + Figures.count(bars.values()[k]));
            for (Series target : targets) {
                tip.append(", ").append(target.name()).append(' ').append(Figures.count(target.values()[k]));
            }
            svg.text("end", left - 5, y + row / 2, Drawing.shorten(categories.get(k), left - 10));
            if (Double.isFinite(bars.values()[k])) {
                svg.box("bar", axis.at(0), y + row * 0.18, axis.at(bars.values()[k]), y + row * 0.82, tip.toString());
            }
            for (int t = targets.size() - 1; t >= 0; t--) {
                double x = axis.at(targets.get(t).values()[k]);
                if (Double.isFinite(x)) {
                    svg.line(targets.get(t).style(0), x, y + 0.5, x, y + row - 0.5);
                }
            }
        }
        List<Map.Entry<String, String>> key = new ArrayList<>(List.of(Map.entry("bar", bars.name())));
        targets.forEach(target -> key.add(Map.entry(target.style(0), target.name())));
        svg.titleAbove(top, side).titleBelow(left, Drawing.WIDTH - 20, bottom, counted);
        return new Svg(targets.isEmpty() ? svg : svg.legend(key));
    }
}
