package townsfolk.households.imitation;

import java.util.Arrays;

/**
 * A small table that a sample shows: how a subject is distributed in each context.
 *
 * @param first its first cell among those of all the {@link Habits}
 * @param width how many classes the subject has
 * @param weight how much it counts beside the others
 */
record Habit(int first, int contexts, int width, double weight) {
    /** The cell of a row that is in none. It is of no habit, and costs nothing. */
    static final int NOWHERE = 0;

    /** The rows' worth of a context that the sample lacks. */
    private static final double BACK_OFF = 0.25;

    /** The rows' worth of a subject that neither has, so that it can still be built. */
    private static final double UNSEEN = 0.1;

    /** A sample with fewer rows that show a habit says nothing of it. */
    private static final int TELLING = 30;

    /** Two classes as one, where the second is one of so many. Unknown if either is. */
    static int both(int high, int low, int width) {
        return (high | low) < 0 ? -1 : high * width + low;
    }

    int end() {
        return first + contexts * width;
    }

    int cell(int context, int subject) {
        return (context | subject) < 0 ? NOWHERE : first + context * width + subject;
    }

    /**
     * Writes the logarithm of each cell's weight in the sample. Where the sample is thin, it backs off to what the tables
     * and assumptions have built.
     *
     * @param built the population's count in each cell
     */
    void learn(Habits.Taught taught, int[] built, double[] logs) {
        int end = end();
        boolean telling = Arrays.stream(taught.rows(), first, end).sum() >= TELLING;
        double[] overall = new double[width];
        Arrays.fill(overall, UNSEEN);
        for (int cell = first; cell < end; cell++) {
            logs[cell] = telling ? taught.weights()[cell] : built[cell];
            overall[(cell - first) % width] += logs[cell];
        }
        double total = Arrays.stream(overall).sum();
        for (int row = first; row < end; row += width) {
            double theirs = BACK_OFF;
            double ours = 1;
            for (int cell = row; cell < row + width; cell++) {
                theirs += logs[cell];
                ours += built[cell];
            }
            for (int cell = row; cell < row + width; cell++) {
                double expected = theirs * (built[cell] + overall[cell - row] / total) / ours;
                // A quarter of a row at most, and less again where so many are expected that their lack is no accident.
                logs[cell] = StrictMath.log(logs[cell] + expected / ((1 + expected) * (1 + expected)));
            }
        }
    }
}
