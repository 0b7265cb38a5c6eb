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
        @Setting("The share of its places for each of those ages, youngest first. Without them, equal shares.")
                List<Double> weights,
        @Setting("The places at each school: a number, or the column that holds it.") String capacity,
        @Setting(
                        value =
                                "How many of the nearest people are candidates for each place. At 1 a school takes the very nearest.",
                        otherwise = "2")
                double spread,
        @Setting("The metres beyond which nobody is a candidate.") @Nullable Double maxDistance,
        @Setting("Who goes to such a school, besides being of age, as in {activity: pupil}.")
                Map<String, List<String>> pupils) {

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
        if (spread < 1 || (maxDistance != null && maxDistance <= 0)) {
            throw new IllegalArgumentException("spread must be at least 1, and max_distance more than 0.");
        }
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
