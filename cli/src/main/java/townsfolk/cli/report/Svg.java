package townsfolk.cli.report;

import townsfolk.cli.report.charts.Drawing;

/** A finished chart, for {@link Html#figure}. */
public final class Svg {
    private final Drawing drawing;

    Svg(Drawing drawing) {
        this.drawing = drawing;
    }

    Drawing drawing() {
        return drawing;
    }
}
