package townsfolk.households.imitation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import townsfolk.core.population.Unit;

/**
 * Something that a sample shows: how a subject is distributed in each context.
 *
 * @param own whether a row's cell follows from that row alone
 */
record Habit(Unit unit, boolean own, Aspect context, Aspect subject) {
    /** A context counts as if it had so many more rows, distributed like all the others. */
    private static final double BACK_OFF = 0.5;

    /** The rows' worth of a subject that the sample never has, so that it can still be built. */
    private static final double UNSEEN = 0.1;

    Aspect cell() {
        return context.and(subject);
    }

    /** The logarithm of each cell's count in the sample that this habit reads, with thin contexts backed off. */
    double[] learn(IntToDoubleFunction weight, int rows) {
        double[] counts = new double[context.size() * subject.size()];
        double[] overall = new double[subject.size()];
        Arrays.fill(overall, UNSEEN);
        IntUnaryOperator cells = cell().code();
        for (int row = 0; row < rows; row++) {
            int cell = cells.applyAsInt(row);
            if (cell >= 0) {
                counts[cell] += weight.applyAsDouble(row);
                overall[cell % overall.length] += weight.applyAsDouble(row);
            }
        }
        double total = Arrays.stream(overall).sum();
        Arrays.setAll(counts, cell -> StrictMath.log(counts[cell] + BACK_OFF * overall[cell % overall.length] / total));
        return counts;
    }
}
