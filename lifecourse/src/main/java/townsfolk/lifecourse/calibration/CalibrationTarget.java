package townsfolk.lifecourse.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Numbers;
import townsfolk.core.table.Table;

/**
 * A table that the grown population should resemble in one year. Only its shape counts, not its total.
 *
 * @param mean the column of amounts whose mean in each cell the table gives, where it does not give counts
 */
public record CalibrationTarget(Table table, int year, Subject subject, @Nullable String mean, double weight) {

    /** The table's known cells, scaled to sum to 1. */
    public double[] published() {
        return shares(table.values());
    }

    /** The columns that it reads. */
    public List<String> columns() {
        return Stream.concat(table.names().stream(), Stream.ofNullable(mean)).toList();
    }

    /** The same cells as they are in a frame of this target's subject. */
    double[] measure(Frame frame) {
        double[] counts = table.count(frame);
        if (mean == null) {
            return shares(counts);
        }
        Numbers column = (Numbers) frame.find(mean).orElseThrow();
        IntUnaryOperator cells = table.cellsOf(frame);
        double[] means = new double[counts.length];
        for (int row = 0; row < frame.size(); row++) {
            int cell = cells.applyAsInt(row);
            if (cell >= 0) {
                means[cell] += column.value(row) / counts[cell];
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
        return StatUtils.sumSq(MathArrays.ebeSubtract(measured, published)) / (4 * StatUtils.sumSq(published));
    }
}
