package townsfolk.cli.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import townsfolk.cli.report.charts.Axis;
import townsfolk.cli.report.charts.Drawing;

/** Results against their targets, which lie on the diagonal where they agree. */
public final class ScatterChart {
    private static final double HEIGHT = 280;
    private static final double LEFT = 48;
    private static final double TOP = 46;
    private static final double BOTTOM = HEIGHT - 38;
    private static final double RIGHT = Drawing.WIDTH - 20;
    /** Points closer than this are drawn once, which bounds the chart's size. */
    private static final int GRAIN = 3;

    private ScatterChart() {}

    /** Draws the results against up to two series of targets. */
    public static Svg of(Series results, List<Series> targets) {
        return of("Count", results, targets);
    }

    /** The same, saying what is counted. */
    static Svg of(String counted, Series results, List<Series> targets) {
        Drawing svg = new Drawing(HEIGHT);
        List<double[]> all = Stream.concat(Stream.of(results), targets.stream())
                .map(Series::values)
                .toList();
        Axis across = Axis.fromZero(all, LEFT, RIGHT);
        Axis up = Axis.fromZero(all, BOTTOM, TOP);
        across.drawAcross(svg, TOP, BOTTOM);
        up.drawUp(svg, LEFT, RIGHT);
        svg.line("line published thin", LEFT, BOTTOM, RIGHT, TOP);
        List<Map.Entry<String, String>> key = new ArrayList<>();
        for (int t = targets.size() - 1; t >= 0; t--) {
            BitSet drawn = new BitSet();
            StringBuilder dots = new StringBuilder();
            double[] wanted = targets.get(t).values();
            for (int i = 0; i < wanted.length; i++) {
                double x = across.at(wanted[i]);
                double y = up.at(results.values()[i]);
                int place = ((int) (y / GRAIN)) * Drawing.WIDTH + (int) (x / GRAIN);
                if (Double.isFinite(x + y) && !drawn.get(place)) {
                    drawn.set(place);
                    dots.append('M')
                            .append(Math.round(x))
                            .append(' ')
                            .append(Math.round(y))
                            .append("h0");
                }
            }
            String style = (t == 0 ? "line own0" : targets.get(t).style(t)) + " dots";
            svg.path(style, dots.toString());
            key.add(0, Map.entry(style, "against " + targets.get(t).name()));
        }
        key.add(Map.entry("line published thin", "equal"));
        return new Svg(svg.titleAbove(TOP, counted + " in " + results.name())
                .titleBelow(
                        LEFT, RIGHT, BOTTOM, counted + " in the table" + (targets.size() > 1 ? ", or the target" : ""))
                .legend(key));
    }
}
