package townsfolk.places.schools;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.read.Band;
import townsfolk.core.table.Condition;
import townsfolk.places.geo.Feature;
import townsfolk.places.geo.Layer;

/** A kind of school, such as a kindergarten. */
public record SchoolKind(
        Origin origin,
        @Setting("Picks the sites of this kind by their columns or tags. A site is of the first kind that fits it.")
                Map<String, List<String>> where,
        @Setting("The ages that it admits, as in 4-11.") Band ages,
        @Setting("The share of its places for each of those ages, youngest first. Without them, equal shares.")
                List<Double> weights,
        @Setting("The places at each school: a number, or the column that holds it.") String capacity,
        @Setting(
                        value =
                                "How many of the nearest people are candidates for each place. At 1 a school takes the very nearest.",
                        otherwise = "2")
                double spread,
        @Setting("The metres beyond which nobody is a candidate.") @Nullable Double maxDistance,
        @Setting("Who goes to such a school, besides being of age.") @Nullable Condition pupils) {

    private static final int OLDEST = 150;

    void check() {
        if (ages.low() < 0 || ages.high() > OLDEST) {
            throw origin.error("ages are " + ages + ", but need both ends, as in 4-11.");
        }
        if (!weights.isEmpty() && weights.size() != ages.high() - ages.low() + 1) {
            throw origin.error(
                    "there are " + weights.size() + " weights, but one is needed for each age of " + ages + ".");
        }
        if (Arrays.stream(shares()).anyMatch(weight -> weight < 0)
                || Arrays.stream(shares()).sum() == 0) {
            throw origin.error("weights cannot be negative, or all 0.");
        }
        if (spread < 1 || reach() <= 0) {
            throw origin.error("spread must be at least 1, and max_distance more than 0.");
        }
    }

    double[] shares() {
        return IntStream.rangeClosed(0, ages.high() - ages.low())
                .mapToDouble(i -> weights.isEmpty() ? 1 : weights.get(i))
                .toArray();
    }

    boolean admits(int age) {
        return ages.low() <= age && age <= ages.high() && (weights.isEmpty() || weights.get(age - ages.low()) > 0);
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
