package townsfolk.lifecourse.rates;

import java.util.List;
import java.util.stream.IntStream;
import townsfolk.lifecourse.world.Person;

/** Yearly figures by age, and the monthly chances that follow from them. */
public final class Chance {
    private Chance() {}

    /** From the probability that something happens within a year. */
    public static double ofProbability(double yearly) {
        return yearly >= 1 ? 1 : 1 - Math.pow(1 - yearly, 1.0 / 12);
    }

    /** A ceiling on {@link #ofProbability} that is close and needs no power. */
    public static double aboveProbability(double yearly) {
        return yearly >= 1 ? 1 : Math.min(yearly, yearly / (12 * (1 - yearly)));
    }

    /** From events per person and year, so that a group has that many. */
    public static double ofRate(double yearly) {
        return yearly / 12;
    }

    /** The entry of a list by decade of age. The last entry holds on. */
    public static double atDecade(List<Double> byDecade, int age) {
        return byDecade.get(Math.min(age / 10, byDecade.size() - 1));
    }

    /** The Gompertz-Makeham form of both mortality and care need: {@code base + level * exp(age / scaling)}. */
    public static double[] byAge(double base, double level, double scaling) {
        return IntStream.rangeClosed(0, Person.OLDEST)
                .mapToDouble(age -> base + level * Math.exp(age / scaling))
                .toArray();
    }
}
