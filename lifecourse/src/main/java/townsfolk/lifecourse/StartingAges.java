package townsfolk.lifecourse;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The weight of each single year of age at the start, on any scale.
 *
 * @param male by age from 0
 */
public record StartingAges(double[] male, double[] female) {
    private static final double ROUNDING = 0.01;

    /** The share of males, unless each sex has been scaled to the same total, which hides it. */
    OptionalDouble shareMale() {
        double men = Arrays.stream(male).sum();
        double women = Arrays.stream(female).sum();
        boolean scaled = Stream.of(1, 100)
                .anyMatch(whole -> Math.abs(men / whole - 1) < ROUNDING && Math.abs(women / whole - 1) < ROUNDING);
        return scaled ? OptionalDouble.empty() : OptionalDouble.of(men / (men + women));
    }
}
