package townsfolk.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.report.charts.Axis;
import townsfolk.cli.report.charts.Drawing;

/** Lines over a numeric axis, such as years. */
public final class LineChart {
    private static final double HEIGHT = 280;
    private static final double LEFT = 48;
    private static final double TOP = 46;
    private static final double BOTTOM = HEIGHT - 38;

    private LineChart() {}

    /** Draws each series over the places in {@code x}. The upright axis includes zero. */
    public static Svg of(String xName, double[] x, List<Series> lines) {
        return of(xName, x, lines.size() == 1 ? lines.get(0).name() : "", lines, List.of());
    }

    /** The same with a title for the upright axis, over any shaded band: its lower edge, whose name is the band's, and its upper edge. */
    static Svg of(String xName, double[] x, String yName, List<Series> lines, List<Series> band) {
        Drawing svg = new Drawing(HEIGHT);
        Axis across = new Axis(Arrays.stream(x), LEFT, Drawing.WIDTH - 20);
        Axis up = Axis.fromZero(
                Stream.concat(lines.stream(), band.stream()).map(Series::values).toList(), BOTTOM, TOP);
        across.drawAcross(svg, TOP, BOTTOM);
        up.drawUp(svg, LEFT, Drawing.WIDTH - 20);
        List<Map.Entry<String, String>> key = new ArrayList<>();
        if (!band.isEmpty()) {
            Stream<String> lower = IntStream.range(0, x.length)
                    .mapToObj(i ->
                            Drawing.point(across.at(x[i]), up.at(band.get(0).values()[i])));
            Stream<String> upper = IntStream.iterate(x.length - 1, i -> i >= 0, i -> i - 1)
                    .mapToObj(i ->
                            Drawing.point(across.at(x[i]), up.at(band.get(1).values()[i])));
            svg.path("shade1", Stream.concat(lower, upper).collect(Collectors.joining("L", "M", "Z")));
        }
        for (Series line : lines) {
            StringBuilder outline = new StringBuilder();
            boolean drawing = false;
            for (int i = 0; i < x.length; i++) {
                boolean known = Double.isFinite(line.values()[i]);
                if (known) {
                    // The step of no length shows a point that has no neighbours.
                    outline.append(drawing ? "L" : "M")
                            .append(Drawing.point(across.at(x[i]), up.at(line.values()[i])))
                            .append(drawing ? "" : "h0");
                }
                drawing = known;
            }
            String style = line.style(key.size());
            svg.path(style, outline.toString());
            key.add(Map.entry(style, line.name()));
        }
        band.stream().findFirst().ifPresent(edge -> key.add(Map.entry("shade1", edge.name())));
        svg.titleAbove(TOP, yName).titleBelow(LEFT, Drawing.WIDTH - 20, BOTTOM, xName);
        return new Svg(key.size() > 1 ? svg.legend(key) : svg);
    }
}
