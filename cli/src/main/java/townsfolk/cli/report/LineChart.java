package townsfolk.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Lines over a numeric axis, such as years. */
public final class LineChart {
    private static final int STYLES = 6;
    private static final double HEIGHT = 280;
    private static final double LEFT = 48;
    private static final double TOP = 28;
    private static final double BOTTOM = HEIGHT - 38;

    private LineChart() {}

    /** Draws each series over the places in {@code x}. The upright axis includes zero. */
    public static Svg of(String xName, double[] x, List<Series> lines) {
        Svg svg = new Svg(HEIGHT);
        Axis across = new Axis(Arrays.stream(x), LEFT, Svg.WIDTH - 20);
        Axis up = Axis.fromZero(lines.stream().map(Series::values).toList(), BOTTOM, TOP);
        across.drawAcross(svg, TOP, BOTTOM);
        up.drawUp(svg, LEFT, Svg.WIDTH - 20);
        List<Map.Entry<String, String>> key = new ArrayList<>();
        for (Series line : lines) {
            StringBuilder outline = new StringBuilder();
            boolean drawing = false;
            for (int i = 0; i < x.length; i++) {
                boolean known = Double.isFinite(line.values()[i]);
                if (known) {
                    // The step of no length shows a point that has no neighbours.
                    outline.append(drawing ? "L" : "M")
                            .append(Svg.point(across.at(x[i]), up.at(line.values()[i])))
                            .append(drawing ? "" : "h0");
                }
                drawing = known;
            }
            String style = "line" + key.size() % STYLES;
            svg.path(style, outline.toString());
            key.add(Map.entry(style, line.name()));
        }
        return svg.text("middle", (LEFT + Svg.WIDTH - 20) / 2, HEIGHT - 9, xName)
                .legend(key);
    }
}
