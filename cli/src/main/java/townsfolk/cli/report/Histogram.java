package townsfolk.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.cli.report.words.Wording;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Levels;

/** How many rows have each level of a column: bars for a few levels, and a line for many numbers. */
public final class Histogram {
    private static final int MOST_BARS = 24;

    private Histogram() {}

    /** Leaves out the empty levels at both ends. */
    public static Svg of(Levels column, String counted) {
        return of(Wording.label(column.name()), column, counted);
    }

    /** The same with a title for the levels. */
    static Svg of(String side, Levels column, String counted) {
        Attribute attribute = column.attribute();
        double[] all = counts(column);
        int first = IntStream.range(0, all.length)
                .filter(level -> all[level] > 0)
                .min()
                .orElse(0);
        int end = IntStream.range(0, all.length)
                        .filter(level -> all[level] > 0)
                        .max()
                        .orElse(-1)
                + 1;
        Series counts = new Series(counted, Arrays.copyOfRange(all, first, end));
        return attribute.isNumeric() && end - first > MOST_BARS
                ? LineChart.of(
                        side,
                        IntStream.range(first, end)
                                .mapToDouble(attribute::number)
                                .toArray(),
                        List.of(counts))
                : BarChart.of(
                        side,
                        attribute.levels().subList(first, end).stream()
                                .map(Wording::label)
                                .toList(),
                        counted,
                        counts,
                        List.of());
    }

    /** Whether a chart would have more than one bar. */
    static boolean varies(double[] counts) {
        return Arrays.stream(counts).filter(count -> count > 0).count() > 1;
    }

    static double[] counts(Levels column) {
        double[] counts = new double[column.attribute().size() + 1];
        for (int row = 0; row < column.size(); row++) {
            counts[column.code(row) + 1]++;
        }
        return Arrays.copyOfRange(counts, 1, counts.length);
    }
}
