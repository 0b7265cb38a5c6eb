package townsfolk.cli.report;

import java.util.List;
import townsfolk.cli.report.charts.Axis;
import townsfolk.cli.report.charts.Drawing;

/** Two series back to back, youngest at the bottom. */
public final class Pyramid {
    private static final double TOP = 24;
    private static final double BOTTOM = 318;
    private static final double MIDDLE = Drawing.WIDTH / 2.0;
    private static final double GAP = 26;
    private static final int MOST_LABELS = 21;

    private Pyramid() {}

    public static Svg of(List<String> ages, Series left, Series right) {
        Drawing svg = new Drawing(BOTTOM + 38);
        List<double[]> both = List.of(left.values(), right.values());
        double row = (BOTTOM - TOP) / ages.size();
        int every = ages.size() <= MOST_LABELS ? 1 : ages.size() <= 2 * MOST_LABELS ? 2 : 10 * (1 + ages.size() / 200);
        for (int side = 0; side < 2; side++) {
            Series series = side == 0 ? left : right;
            Axis axis = side == 0
                    ? Axis.fromZero(both, MIDDLE - GAP, 18)
                    : Axis.fromZero(both, MIDDLE + GAP, Drawing.WIDTH - 18);
            axis.drawAcross(svg, TOP, BOTTOM);
            svg.titleBelow(side * MIDDLE, (side + 1) * MIDDLE, BOTTOM, "Persons, " + series.name());
            for (int k = 0; k < ages.size(); k++) {
                double y = BOTTOM - row * k;
                svg.box(
                        "bar",
                        axis.at(0),
                        y - row * 0.06,
                        axis.at(series.values()[k]),
                        y - row * 0.94,
                        series.name() + ", " + ages.get(k) + ": " + Figures.count(series.values()[k]));
                if (side == 0 && k % every == 0) {
                    svg.text("middle", MIDDLE, y - row / 2, Drawing.shorten(ages.get(k), 2 * GAP));
                }
            }
        }
        return new Svg(svg.text("middle title", MIDDLE, TOP - 13, "Age"));
    }
}
