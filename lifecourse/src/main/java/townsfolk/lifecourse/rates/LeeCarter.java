package townsfolk.lifecourse.rates;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Projects mortality by Lee and Carter (1992): {@code log m(age, year) = a(age) + b(age) k(year)}, fitted by singular value
 * decomposition, with {@code k} going on at its mean drift. The projection starts from the last year's own rates, so
 * that there is no jump. A short table's drift is mostly noise, or one bad year, so no rate rises and none falls faster
 * than a bound.
 */
public final class LeeCarter {
    /** The least that a rate can be of the year before. */
    private static final double STEEPEST = 0.95;

    private LeeCarter() {}

    /** Rates by age and then year, carried on until each age has so many years. */
    public static double[][] extend(double[][] rates, int years) {
        int known = rates[0].length;
        double[][] logs = Stream.of(rates).map(LeeCarter::centredLogs).toArray(double[][]::new);
        SingularValueDecomposition fit = new SingularValueDecomposition(new Array2DRowRealMatrix(logs, false));
        double[] k = fit.getV().getColumn(0);
        double drift = known < 2 ? 0 : fit.getSingularValues()[0] * (k[known - 1] - k[0]) / (known - 1);
        double[][] values = new double[logs.length][];
        for (int age = 0; age < values.length; age++) {
            values[age] = Arrays.copyOf(rates[age], years);
            double growth = Math.max(STEEPEST, Math.min(1, Math.exp(fit.getU().getEntry(age, 0) * drift)));
            for (int later = known; later < values[age].length; later++) {
                values[age][later] = values[age][later - 1] * growth;
            }
        }
        return values;
    }

    /** A zero has no log, and counts as half the age's lowest other rate. */
    private static double[] centredLogs(double[] byYear) {
        double floor = Arrays.stream(byYear).filter(rate -> rate > 0).min().orElse(1) / 2;
        double[] logs = Arrays.stream(byYear)
                .map(rate -> Math.log(Math.max(rate, floor)))
                .toArray();
        double mean = Arrays.stream(logs).average().orElse(0);
        return Arrays.stream(logs).map(log -> log - mean).toArray();
    }
}
