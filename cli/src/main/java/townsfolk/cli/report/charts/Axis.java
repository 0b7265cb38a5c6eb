package townsfolk.cli.report.charts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A linear scale between round numbers, and its ticks. */
public final class Axis {
    private static final int TICKS = 5;

    private final double low;
    private final double high;
    private final double step;
    private final double from;
    private final double to;

    /** Covers the finite values, between two places on the page. */
    public Axis(DoubleStream values, double from, double to) {
        var range = values.filter(Double::isFinite).summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getMax() - least > 1e-6 ? range.getMax() : least + 1;
        double rough = (most - least) / TICKS;
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
        step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
        low = Math.floor(least / step + 1e-9) * step;
        high = Math.ceil(most / step - 1e-9) * step;
        this.from = from;
        this.to = to;
    }

    /** Covers zero and every value. */
    public static Axis fromZero(List<double[]> series, double from, double to) {
        return new Axis(
                DoubleStream.concat(DoubleStream.of(0), series.stream().flatMapToDouble(Arrays::stream)), from, to);
    }

    public double at(double value) {
        return from + (to - from) * (value - low) / (high - low);
    }

    /** Draws upright grid lines between two heights, with their labels below. */
    public void drawAcross(Drawing svg, double top, double bottom) {
        for (double tick : ticks()) {
            svg.line(tick == 0 ? "zero" : "grid", at(tick), top, at(tick), bottom)
                    .text("middle", at(tick), bottom + 11, label(tick));
        }
    }

    /** Draws level grid lines, with their labels at the left. */
    public void drawUp(Drawing svg, double left, double right) {
        for (double tick : ticks()) {
            svg.line(tick == 0 ? "zero" : "grid", left, at(tick), right, at(tick))
                    .text("end", left - 5, at(tick), label(tick));
        }
    }

    private double[] ticks() {
        return IntStream.rangeClosed((int) Math.round(low / step), (int) Math.round(high / step))
                .mapToDouble(tick -> tick * step)
                .toArray();
    }

    private String label(double tick) {
        return tick != 0 && step >= 1e5
                ? Drawing.number(tick / 1e6, 1) + "M"
                : tick != 0 && step >= 1e3 ? Drawing.number(tick / 1e3, 0) + "k" : Drawing.number(tick, 7);
    }
}
