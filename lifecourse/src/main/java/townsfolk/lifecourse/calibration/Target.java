package townsfolk.lifecourse.calibration;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Table;
import townsfolk.lifecourse.Subject;

/**
 * A table that the grown population should resemble in one year. Only its shape counts, not its total.
 *
 * @param where whom the table is about, where that is not everyone
 * @param mean the column whose mean in each cell the table gives, where it does not give counts
 */
public record Target(
        String name,
        Table table,
        int year,
        Subject subject,
        @Nullable Condition where,
        @Nullable String mean,
        double weight) {

    /** The table's known cells, scaled to sum to 1. */
    public double[] published() {
        return shares(table.values());
    }

    /** The same cells as they are in a frame of this target's subject. */
    double[] measure(Frame all) {
        Frame frame = where == null
                ? all
                : all.select(
                        IntStream.range(0, all.size()).filter(where.on(all)).toArray());
        double[] counts = table.count(frame);
        if (mean == null) {
            return shares(counts);
        }
        Column column = frame.find(mean).orElseThrow();
        IntUnaryOperator cells = table.cellsOf(frame);
        double[] means = new double[counts.length];
        for (int row = 0; row < frame.size(); row++) {
            int cell = cells.applyAsInt(row);
            if (cell >= 0) {
                means[cell] += (column instanceof Numbers numbers ? numbers.value(row) : ((Levels) column).number(row))
                        / counts[cell];
            }
        }
        return shares(means);
    }

    /** The cells that the table has a figure for. */
    public int[] cells() {
        return IntStream.range(0, table.values().length)
                .filter(cell -> !Double.isNaN(table.values()[cell]))
                .toArray();
    }

    private double[] shares(double[] values) {
        double[] known = IntStream.of(cells()).mapToDouble(cell -> values[cell]).toArray();
        double total = Arrays.stream(known).sum();
        return Arrays.stream(known).map(value -> total == 0 ? 0 : value / total).toArray();
    }

    /** The paper's relative mean square difference: {@code sum((q - p)^2) / (4 sum(p^2))}. */
    double distance(double[] measured) {
        double[] published = published();
        double error = 0;
        double scale = 0;
        for (int cell = 0; cell < published.length; cell++) {
            error += (measured[cell] - published[cell]) * (measured[cell] - published[cell]);
            scale += 4 * published[cell] * published[cell];
        }
        return error / scale;
    }
}
