package townsfolk.core.measure;

import org.apache.commons.math3.special.Gamma;

/**
 * How far observed counts are from expected ones. Cells whose expected count is unknown are left out. Where a measure
 * divides by an expected count of zero, it divides by one instead, as in Voas and Williamson (2001).
 *
 * @param cells the cells with a known expected count
 * @param occupied those of them that are not zero on both sides; they give the degrees of freedom
 * @param tae the total absolute error
 * @param maxPoints the largest difference between a cell's two shares of the total, in percentage points
 * @param srmse the root mean squared error over the mean expected count
 * @param rSquared the share of the expected counts' variance that the observed counts reproduce; NaN without variance
 * @param aapd the mean of each cell's absolute error over its expected count, where that is above zero
 */
public record Measures(
        int cells,
        int occupied,
        double expected,
        double observed,
        double tae,
        double maxPoints,
        double srmse,
        double rSquared,
        double aapd,
        double chiSquared,
        double zSquared,
        double freemanTukey) {

    public static Measures of(double[] expected, double[] observed) {
        int cells = 0;
        double wantedTotal = 0;
        double gotTotal = 0;
        for (int cell = 0; cell < expected.length; cell++) {
            if (!Double.isNaN(expected[cell])) {
                cells++;
                wantedTotal += expected[cell];
                gotTotal += observed[cell];
            }
        }
        double mean = wantedTotal / Math.max(1, cells);
        int occupied = 0;
        int positive = 0;
        double tae = 0;
        double points = 0;
        double squares = 0;
        double variance = 0;
        double relative = 0;
        double chi = 0;
        double z = 0;
        double roots = 0;
        for (int cell = 0; cell < expected.length; cell++) {
            double wanted = expected[cell];
            double got = observed[cell];
            variance += Double.isNaN(wanted) ? 0 : square(wanted - mean);
            if (wanted + got > 0) {
                double miss = Math.abs(got - wanted);
                occupied++;
                tae += miss;
                points = Math.max(points, 100 * Math.abs(got / orOne(gotTotal) - wanted / orOne(wantedTotal)));
                squares += square(miss);
                positive += wanted > 0 ? 1 : 0;
                relative += wanted > 0 ? miss / wanted : 0;
                chi += square(miss) / orOne(wanted);
                z += squaredZ(miss, wanted, wantedTotal);
                roots += square(Math.sqrt(got) - Math.sqrt(wanted));
            }
        }
        return new Measures(
                cells,
                occupied,
                wantedTotal,
                gotTotal,
                tae,
                points,
                Math.sqrt(squares / Math.max(1, cells)) / orOne(mean),
                variance > 1e-9 ? 1 - squares / variance : Double.NaN,
                relative / Math.max(1, positive),
                chi,
                z,
                4 * roots);
    }

    /** The standardised absolute error: the total absolute error over the expected total. */
    public double sae() {
        return tae / orOne(expected);
    }

    public double chiSquaredP() {
        return tail(chiSquared, occupied - 1);
    }

    /** The total is not taken as given, so every cell is a degree of freedom. */
    public double zSquaredP() {
        return tail(zSquared, occupied);
    }

    public double freemanTukeyP() {
        return tail(freemanTukey, occupied - 1);
    }

    /** A binomial z-score with continuity correction, which a cell of nobody or of everybody does not get. */
    private static double squaredZ(double miss, double wanted, double total) {
        return wanted > 0 && wanted < total
                ? square(Math.max(0, miss - 0.5)) / (wanted * (1 - wanted / total))
                : square(miss) / (total > 1 ? 1 - 1 / total : 1);
    }

    /** The chance that a chi-squared variable is at least the statistic. */
    private static double tail(double statistic, int freedom) {
        return freedom < 1 ? Double.NaN : Gamma.regularizedGammaQ(freedom / 2.0, statistic / 2);
    }

    private static double orOne(double count) {
        return count > 0 ? count : 1;
    }

    private static double square(double value) {
        return value * value;
    }
}
