package townsfolk.households.imputation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.table.Dimension;

/**
 * The chance of each level of a draw for one person.
 *
 * @param weights all zero at a dead end
 */
record Chances(double[] weights, Basis basis) {
    /** Each number further into an open class is this much less likely, so that 10+ does not spread evenly up to 100. */
    private static final double TAIL = 0.8;

    /** Households thin out much faster with size. */
    private static final double SIZE_TAIL = 0.4;

    /** What the chances rest on. */
    enum Basis {
        ALL_CONDITIONS,
        FEWER_CONDITIONS,
        RULES_ALONE
    }

    /** Works out the chances of one draw's levels for people who have none yet. */
    static IntFunction<Chances> of(Draw draw, Candidates candidates, boolean rulesAlone) {
        Readings readings = candidates.readings;
        List<Reader> readers = draw.sources().stream()
                .filter(source -> !rulesAlone)
                .map(source -> new Reader(
                        source,
                        readings.of(draw.unit(), source.subject().name()),
                        readings.of(draw.unit(), source.given()),
                        tail(source.subject())))
                .toList();
        return person -> {
            double[] allowed = new double[candidates.count(person)];
            int[][] subjects = new int[readers.size()][allowed.length];
            int choices = 0;
            for (int level = 0; level < allowed.length; level++) {
                candidates.set(person, level);
                allowed[level] = candidates.isAllowed(person) ? 1 : 0;
                choices += (int) allowed[level];
                for (int s = 0; s < subjects.length; s++) {
                    subjects[s][level] =
                            allowed[level] > 0 ? readers.get(s).subject.applyAsInt(person) : Levels.NONE;
                }
            }
            candidates.set(person, Levels.NONE);
            if (choices <= 1) {
                return new Chances(allowed, Basis.ALL_CONDITIONS);
            }
            for (boolean covered : new boolean[] {true, false}) {
                for (int s = 0; s < subjects.length; s++) {
                    Chances found = readers.get(s).chances(person, subjects[s], covered);
                    if (found != null) {
                        return found;
                    }
                }
            }
            return new Chances(allowed, Basis.RULES_ALONE);
        };
    }

    /** The weight of each level within its category. */
    private static double[] tail(Dimension side) {
        Attribute range = side.attribute();
        double[] weights = new double[range.size()];
        Arrays.fill(weights, 1);
        double ratio = range.equals(Population.SIZE) ? SIZE_TAIL : TAIL;
        int top = weights.length - 1;
        for (int level = 1; level <= top && range.isNumeric(); level++) {
            if (side.category(level - 1) == side.category(top)) {
                weights[level] = Math.max(Double.MIN_NORMAL, weights[level - 1] * ratio);
            }
            if (range.number(0) < 0 && side.category(top - level + 1) == side.category(0)) {
                weights[top - level] = weights[top - level + 1] * TAIL;
            }
        }
        return weights;
    }

    /** A conditional laid over the households being built. */
    private record Reader(Conditional source, IntUnaryOperator subject, IntUnaryOperator[] given, double[] tail) {

        /** Takes the first cell with enough cases among the allowed levels, or else the one with the most. */
        @Nullable
        Chances chances(int person, int[] subjects, boolean mustCover) {
            int[] categories = new int[given.length];
            for (int d = 0; d < categories.length; d++) {
                categories[d] = given[d].applyAsInt(person);
                if (mustCover && categories[d] < 0 && source.given().get(d).restricts()) {
                    return null;
                }
            }
            Dimension side = source.subject();
            double[] room = new double[side.size()];
            for (int level : subjects) {
                if (side.category(level) >= 0) {
                    room[side.category(level)] += within(level);
                }
            }
            List<Conditional.Cell> cells = source.backOff(categories);
            int best = -1;
            double most = 0;
            for (int c = 0; c < cells.size() && (best < 0 || most < source.minCount()); c++) {
                double cases = 0;
                for (int category = 0; category < room.length; category++) {
                    cases += room[category] > 0 ? cells.get(c).cases()[category] : 0;
                }
                best = cases > most ? c : best;
                most = Math.max(most, cases);
            }
            if (best < 0) {
                return null;
            }
            double[] shares = cells.get(best).weights();
            double[] weights = new double[subjects.length];
            for (int level = 0; level < weights.length; level++) {
                int category = side.category(subjects[level]);
                weights[level] = category < 0 ? 0 : shares[category] * (within(subjects[level]) / room[category]);
            }
            return new Chances(weights, best == 0 && mustCover ? Basis.ALL_CONDITIONS : Basis.FEWER_CONDITIONS);
        }

        private double within(int level) {
            return tail[Math.min(level, tail.length - 1)];
        }
    }

    /** Whole numbers of each level among so many people, by systematic sampling from an offset in [0, 1). Exact on average. */
    int[] quotas(int people, double offset) {
        double total = StatUtils.sum(weights);
        int[] quotas = new int[weights.length];
        double sum = 0;
        int dealt = 0;
        for (int level = 0; level < weights.length && total > 0; level++) {
            sum += weights[level];
            quotas[level] = Math.min(people, (int) (people * (sum / total) + offset)) - dealt;
            dealt += quotas[level];
        }
        return quotas;
    }

    /** One level at random, or none at a dead end. */
    int pick(UniformRandomProvider random) {
        return ArrayUtils.indexOf(quotas(1, random.nextDouble()), 1);
    }
}
