package townsfolk.places.schools;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.read.Band;
import townsfolk.places.geo.Feature;
import townsfolk.places.geo.Layer;
import townsfolk.places.geo.Shares;

/** A kind of school, such as a kindergarten. */
public record SchoolKind(
        Origin origin,
        @Setting("Picks the sites of this kind by their columns or tags. A site is of the first kind that fits it.")
                Map<String, List<String>> where,
        @Setting("The ages that it admits, as in 4-11.") String ages,
        @Setting(
                        "The share of its places for each of those ages, youngest first. Without them, equal shares, or with the rule nearest, any.")
                List<Double> weights,
        @Setting("The places at each school: a number, or the column that holds it.") String capacity,
        @Setting(
                        value =
                                "With the rule candidates, how many of the nearest people are candidates for each place. At 1 a school takes the very nearest.",
                        otherwise = "2")
                double spread,
        @Setting("The metres beyond which nobody is taken, except as a leftover.") @Nullable Double maxDistance,
        @Setting("Who goes to such a school, besides being of age, as in {activity: pupil}.")
                Map<String, List<String>> pupils,
        @Setting(
                        "With the rule nearest, the metres over which the chance of a school halves. Without it, pupils take the very nearest.")
                @Nullable
                Double decay) {

    private static final int OLDEST = 150;

    public SchoolKind {
        Band band = Band.parse(ages)
                .filter(given -> given.low() >= 0 && given.high() <= OLDEST)
                .orElseThrow(() ->
                        new IllegalArgumentException("ages is \"" + ages + "\", but needs both ends, as in 4-11."));
        if (!weights.isEmpty() && weights.size() != band.high() - band.low() + 1) {
            throw new IllegalArgumentException(
                    "there are " + weights.size() + " weights, but one is needed for each age of " + ages + ".");
        }
        Shares.check(weights, "weights");
        if (decay != null && decay < 1) {
            throw new IllegalArgumentException("decay is in metres, and must be at least 1.");
        }
        if (spread < 1 || (maxDistance != null && maxDistance <= 0)) {
            throw new IllegalArgumentException("spread must be at least 1, and max_distance more than 0.");
        }
    }

    /** A kind without decay. */
    public SchoolKind(
            Origin origin,
            Map<String, List<String>> where,
            String ages,
            List<Double> weights,
            String capacity,
            double spread,
            @Nullable Double maxDistance,
            Map<String, List<String>> pupils) {
        this(origin, where, ages, weights, capacity, spread, maxDistance, pupils, null);
    }

    double halving() {
        return decay == null ? 0 : decay;
    }

    Band band() {
        return Band.parse(ages).orElseThrow();
    }

    /** The weight of every age from 0 on. */
    double[] shares() {
        Band band = band();
        return IntStream.rangeClosed(0, band.high())
                .mapToDouble(age -> age < band.low() ? 0 : weights.isEmpty() ? 1 : weights.get(age - band.low()))
                .toArray();
    }

    IntPredicate admits() {
        double[] shares = shares();
        return age -> age >= 0 && age < shares.length && shares[age] > 0;
    }

    double reach() {
        return maxDistance == null ? Double.POSITIVE_INFINITY : maxDistance;
    }

    int places(Layer layer, Feature site) {
        if (capacity.matches("\\d{1,8}")) {
            return Integer.parseInt(capacity);
        }
        layer.require(capacity);
        return (int) Math.round(site.amount(capacity));
    }
}
