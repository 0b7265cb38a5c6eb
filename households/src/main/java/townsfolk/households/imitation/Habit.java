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
    /** A context counts as if it had so many more rows, distributed as the population's are. */
    private static final double BACK_OFF = 0.5;

    /** The rows' worth of a subject that neither has, so that it can still be built. */
    private static final double UNSEEN = 0.1;

    /** A sample with fewer rows that show a habit says nothing of it. */
    private static final int TELLING = 30;

    Aspect cell() {
        return context.and(subject);
    }

    /**
     * The logarithm of each cell's count in the sample that this habit reads. Where the sample is thin, it backs off
     * to what the tables and assumptions have built.
     *
     * @param built the population's count in each cell
     */
    double[] learn(IntToDoubleFunction weight, int rows, int[] built) {
        double[] counts = new double[built.length];
        IntUnaryOperator cells = cell().code();
        int seen = 0;
        for (int row = 0; row < rows; row++) {
            int cell = cells.applyAsInt(row);
            if (cell >= 0 && weight.applyAsDouble(row) > 0) {
                counts[cell] += weight.applyAsDouble(row);
                seen++;
            }
        }
        if (seen < TELLING) {
            Arrays.setAll(counts, cell -> built[cell]);
        }
        int width = subject.size();
        double[] overall = new double[width];
        Arrays.fill(overall, UNSEEN);
        double[] contexts = new double[context.size()];
        for (int cell = 0; cell < counts.length; cell++) {
            overall[cell % width] += counts[cell];
            contexts[cell / width] += built[cell];
        }
        double total = Arrays.stream(overall).sum();
        Arrays.setAll(
                counts,
                cell -> StrictMath.log(counts[cell]
                        + BACK_OFF * (built[cell] + overall[cell % width] / total) / (contexts[cell / width] + 1)));
        return counts;
    }
}
