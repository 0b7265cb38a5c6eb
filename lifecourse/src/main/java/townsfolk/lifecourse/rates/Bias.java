package townsfolk.lifecourse.rates;

/** Factors that differ by a constant ratio from one level to the next, and average 1 over a group. */
public final class Bias {
    private final double[] factors;
    private double highest;

    public Bias(double ratio, int[] counts) {
        factors = new double[counts.length];
        double people = 0;
        double weighted = 0;
        for (int level = 0; level < counts.length; level++) {
            factors[level] = level == 0 ? 1 : factors[level - 1] * ratio;
            people += counts[level];
            weighted += counts[level] * factors[level];
        }
        for (int level = 0; level < counts.length; level++) {
            factors[level] = weighted == 0 ? 1 : factors[level] * people / weighted;
            highest = Math.max(highest, factors[level]);
        }
    }

    public double at(int level) {
        return factors[level];
    }

    public double highest() {
        return highest;
    }
}
