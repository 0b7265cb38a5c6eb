package townsfolk.core.population;

import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;

/**
 * A column of ids, coordinates or amounts, which no table can condition on. NaN is no value.
 *
 * @param decimals how many decimals are written
 * @param values the value of a row; it may be computed, so that ids take no memory
 */
public record Numbers(String name, int size, int decimals, IntToDoubleFunction values) implements Column {
    public static Numbers of(String name, int decimals, double[] values) {
        return new Numbers(name, values.length, decimals, row -> values[row]);
    }

    /** The ids 1, 2, 3 and so on. */
    public static Numbers serial(String name, int size) {
        return new Numbers(name, size, 0, row -> row + 1);
    }

    public double value(int row) {
        return values.applyAsDouble(row);
    }

    @Override
    public String text(int row) {
        double value = value(row);
        if (Double.isNaN(value)) {
            return "";
        }
        return decimals == 0
                ? Long.toString(Math.round(value))
                : BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                        .toPlainString();
    }

    @Override
    public Numbers select(int[] rows) {
        return new Numbers(name, rows.length, decimals, row -> rows[row] < 0 ? Double.NaN : value(rows[row]));
    }

    @Override
    public Numbers named(String other) {
        return new Numbers(other, size, decimals, values);
    }
}
