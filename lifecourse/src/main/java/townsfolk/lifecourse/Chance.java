package townsfolk.lifecourse;

import java.util.List;

/** Turns yearly figures into monthly chances. */
final class Chance {
    private Chance() {}

    /** From the probability that something happens within a year. */
    static double ofProbability(double yearly) {
        return yearly >= 1 ? 1 : 1 - Math.pow(1 - yearly, 1.0 / 12);
    }

    /** A ceiling on {@link #ofProbability} that is close and needs no power. */
    static double aboveProbability(double yearly) {
        return yearly >= 1 ? 1 : Math.min(yearly, yearly / (12 * (1 - yearly)));
    }

    /** From events per person and year, so that a group has that many. */
    static double ofRate(double yearly) {
        return yearly / 12;
    }

    /** The entry of a list by decade of age. The last entry holds on. */
    static double atDecade(List<Double> byDecade, int age) {
        return byDecade.get(Math.min(age / 10, byDecade.size() - 1));
    }
}
