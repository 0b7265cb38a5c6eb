package townsfolk.lifecourse.calibration;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * What a calibration found.
 *
 * @param points the survivors of the last round, closest first
 * @param estimate their mean, one value for each prior
 * @param rounds the distances of each round's survivors, closest first
 */
public record Posterior(
        List<Prior> priors, List<Particle> points, double[] estimate, List<double[]> rounds, List<Fit> fits) {
    /**
     * How one target is met.
     *
     * @param before the mean distance with the parameters that the recipe gives
     * @param after the same with the estimate
     * @param cells the shares in the target's known cells, over runs drawn from the posterior
     */
    public record Fit(CalibrationTarget target, double before, double after, List<Interval> cells) {}

    /** A sample's mean, and the bounds of its middle 95%. */
    public record Interval(double low, double mean, double high) {
        static Interval of(double[] sample) {
            Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
            return new Interval(
                    percentile.evaluate(sample, 2.5),
                    Arrays.stream(sample).average().orElse(0),
                    percentile.evaluate(sample, 97.5));
        }
    }

    /** Where the points lie along one prior. */
    public Interval interval(int prior) {
        return Interval.of(PopulationMonteCarlo.values(points, prior));
    }
}
