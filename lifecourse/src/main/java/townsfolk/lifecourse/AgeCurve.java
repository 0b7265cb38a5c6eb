package townsfolk.lifecourse;

import java.util.stream.IntStream;

/** The Gompertz-Makeham form, which both mortality and care need take. */
final class AgeCurve {
    private AgeCurve() {}

    /** {@code base + level * exp(age / scaling)} at every age. */
    static double[] of(double base, double level, double scaling) {
        return IntStream.rangeClosed(0, Person.OLDEST)
                .mapToDouble(age -> base + level * Math.exp(age / scaling))
                .toArray();
    }
}
