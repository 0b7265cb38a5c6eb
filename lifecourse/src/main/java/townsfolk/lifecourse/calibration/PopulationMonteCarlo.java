package townsfolk.lifecourse.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Population Monte Carlo ABC as Gostoli, Hinsch and Silverman run it. The first round draws from the priors. Each later
 * round drops the worse half of the points held, and adds perturbed copies of survivors, the closer ones more often.
 * Like theirs, it has no importance weights.
 */
final class PopulationMonteCarlo {
    private final List<Prior> priors;
    private final double spread;
    private List<Particle> held = List.of();

    PopulationMonteCarlo(List<Prior> priors, double spread) {
        this.priors = priors;
        this.spread = spread;
    }

    /** The points of the next round. */
    List<double[]> propose(int count, UniformRandomProvider random) {
        List<Particle> survivors = survivors();
        if (survivors.isEmpty()) {
            return Stream.generate(() -> priors.stream()
                            .mapToDouble(prior -> prior.min() + (prior.max() - prior.min()) * random.nextDouble())
                            .toArray())
                    .limit(count)
                    .toList();
        }
        double bounds = survivors.get(0).distance()
                + survivors.get(survivors.size() - 1).distance();
        double[] closeness = survivors.stream()
                .mapToDouble(point -> Math.max(bounds - point.distance(), Double.MIN_NORMAL))
                .toArray();
        DiscreteSampler parents = GuideTableDiscreteSampler.of(random, closeness);
        double[] noise = IntStream.range(0, priors.size())
                .mapToDouble(prior -> spread * Math.sqrt(StatUtils.variance(values(survivors, prior))))
                .toArray();
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        List<double[]> points = new ArrayList<>();
        while (points.size() < count) {
            double[] point = survivors.get(parents.sample()).values().clone();
            Arrays.setAll(point, prior -> priors.get(prior).reflect(point[prior] + noise[prior] * normal.sample()));
            points.add(point);
        }
        return points;
    }

    /** Ends a round with the runs of its points. */
    void accept(List<Particle> runs) {
        held = Stream.concat(survivors().stream(), runs.stream())
                .sorted(Comparator.comparingDouble(Particle::distance))
                .toList();
    }

    /** The better half of the points held, closest first. */
    List<Particle> survivors() {
        return held.subList(0, (held.size() + 1) / 2);
    }

    static double[] values(List<Particle> points, int prior) {
        return points.stream().mapToDouble(point -> point.values()[prior]).toArray();
    }
}
