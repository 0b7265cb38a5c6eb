package townsfolk.places.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.read.Band;
import townsfolk.places.geo.Shares;

/**
 * How many people each workplace of an area employs. Within its class, size follows a power law, as that of real firms
 * does (Zipf's law is the exponent 1). The workplaces of a class get evenly spaced ranks in random order, and the area's
 * exponent is the one at which the sizes add up to its workers.
 */
final class Headcounts {
    /** So steep that everyone has the minimum, or with a minus sign the maximum. */
    private static final double STEEPEST = 60;
    /** Closed classes get no flatter than this while an open one can take the workers. */
    private static final double FLATTEST_BESIDE_OPEN = 0.5;
    /** An open class ends at this many times its minimum, or at {@link #OPEN_SHARE} of the area's workers if that is more. */
    private static final int OPEN_SPAN = 10;

    private static final double OPEN_SHARE = 0.05;

    private static final int BISECTIONS = 20;

    private final List<Band> sizes;
    private final int workers;
    private final double[] ranks;

    private Headcounts(List<Band> sizes, int workers, UniformRandomProvider random) {
        this.sizes = sizes;
        this.workers = workers;
        ranks = new double[sizes.size()];
        Map<Band, List<Integer>> classes = new LinkedHashMap<>();
        IntStream.range(0, sizes.size())
                .forEach(site -> classes.computeIfAbsent(sizes.get(site), size -> new ArrayList<>())
                        .add(site));
        for (List<Integer> sites : classes.values()) {
            int[] order = ArraySampler.shuffle(
                    random, sites.stream().mapToInt(site -> site).toArray());
            IntStream.range(0, order.length).forEach(rank -> ranks[order[rank]] = (rank + 0.5) / order.length);
        }
    }

    /** A workplace of which nothing is known gets nobody here, and later whoever is left. */
    static boolean isUnsized(Band size) {
        return size.low() == 0 && size.high() == Band.OPEN;
    }

    /** With fewer workers than the minimums, all fall short alike; with more than the maximums, some are left over. */
    static int[] of(List<Band> sizes, int workers, UniformRandomProvider random) {
        double[] minimums = sizes.stream().mapToDouble(Band::low).toArray();
        return workers <= Arrays.stream(minimums).sum()
                ? Shares.split(workers, minimums, random)
                : new Headcounts(sizes, workers, random).spread(random);
    }

    private int[] spread(UniformRandomProvider random) {
        boolean unsized = sizes.stream().anyMatch(Headcounts::isUnsized);
        boolean open = sizes.stream().anyMatch(size -> size.high() == Band.OPEN);
        double flat = unsized ? 1 : open ? FLATTEST_BESIDE_OPEN : -STEEPEST;
        double steep = STEEPEST;
        int[] more = at(flat);
        int[] fewer = sizes.stream().mapToInt(Band::low).toArray();
        if (sum(more) <= workers) {
            return unsized
                    ? more
                    : open
                            ? grown(more, random)
                            : between(more, sizes.stream().mapToInt(Band::high).toArray(), random);
        }
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (flat + steep) / 2;
            int[] tried = at(middle);
            if (sum(tried) > workers) {
                more = tried;
                flat = middle;
            } else {
                fewer = tried;
                steep = middle;
            }
        }
        return between(fewer, more, random);
    }

    /** The open classes take the rest, in proportion. */
    private int[] grown(int[] staff, UniformRandomProvider random) {
        return added(staff, workers, site -> sizes.get(site).high() == Band.OPEN ? staff[site] : 0, random);
    }

    private int[] between(int[] fewer, int[] more, UniformRandomProvider random) {
        return added(fewer, Math.min(workers, sum(more)), site -> Math.max(0, more[site] - fewer[site]), random);
    }

    private static int[] added(int[] staff, long total, IntToDoubleFunction weight, UniformRandomProvider random) {
        double[] weights = IntStream.range(0, staff.length).mapToDouble(weight).toArray();
        int[] extra = Shares.split((int) (total - sum(staff)), weights, random);
        return IntStream.range(0, staff.length)
                .map(site -> staff[site] + extra[site])
                .toArray();
    }

    /** The sizes under a Pareto distribution that is cut off at each class's ends. */
    private int[] at(double exponent) {
        return IntStream.range(0, ranks.length)
                .map(site -> {
                    Band size = sizes.get(site);
                    if (isUnsized(size) || size.low() == size.high()) {
                        return size.low();
                    }
                    double high = size.high() == Band.OPEN
                            ? Math.max((double) OPEN_SPAN * size.low(), OPEN_SHARE * workers)
                            : size.high();
                    // A power law has no zero, so a class from 0 is moved up by one.
                    double from = Math.max(1, size.low());
                    double ratio = (from + high - size.low() + 1) / from;
                    double factor = exponent == 0
                            ? StrictMath.pow(ratio, ranks[site])
                            : StrictMath.pow(1 - ranks[site] * (1 - StrictMath.pow(ratio, -exponent)), -1 / exponent);
                    return (int) Math.min(high, size.low() + from * (factor - 1));
                })
                .toArray();
    }

    private static long sum(int[] staff) {
        return IntStream.of(staff).asLongStream().sum();
    }
}
