package townsfolk.households.imitation;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A running count of a parcel in the cells of some habits. It prices each change by the relative entropy to the sample,
 * whose least value under fixed margins is the sample raked to them.
 */
final class Counter {
    /** No parcel has more rows, short of households with thousands of members. */
    private static final int MOST = 1 << 16;

    private static final double[] LOGS = IntStream.range(0, MOST)
            .mapToDouble(count -> StrictMath.log(count + 0.5))
            .toArray();

    private final Habits habits;

    /** The cells that are counted, household after household, and where each one's begin. */
    private final int[] held;

    private final int[] firsts;
    private final int[] counts;

    /** By cell, the logarithm of its count in the sample, and the weight of its habit. */
    private final double[] logs;

    private final double[] weights;
    private final int[] fresh;

    /** What the last recount has changed, in pairs: the place in {@link #held}, and the cell that it has left. */
    private final int[] changes;

    private int changed;

    Counter(Habits habits, Habits.Taught taught) {
        this.habits = habits;
        int[] starts = habits.kin.starts;
        firsts = new int[starts.length];
        Arrays.setAll(firsts, home -> habits.places(home, starts[home]));
        held = new int[firsts[starts.length - 1]];
        fresh = new int[habits.places(1, habits.kin.largest)];
        changes = new int[4 * fresh.length];
        for (int home = 0; home < starts.length - 1; home++) {
            System.arraycopy(fresh, 0, held, firsts[home], habits.write(home, fresh));
        }
        counts = new int[taught.rows().length];
        for (int cell : held) {
            counts[cell]++;
        }
        logs = new double[counts.length];
        weights = new double[counts.length];
        for (Habit habit : habits.all) {
            habit.learn(taught, counts, logs);
            Arrays.fill(weights, habit.first(), habit.end(), habit.weight());
        }
    }

    /** Counts two households again, which may be the same, and gives the change in cost. */
    double recount(int home, int other) {
        changed = 0;
        return recount(home) + (other == home ? 0 : recount(other));
    }

    private double recount(int home) {
        int first = firsts[home];
        double change = 0;
        for (int i = habits.write(home, fresh) - 1; i >= 0; i--) {
            int from = held[first + i];
            int to = fresh[i];
            if (from != to) {
                held[first + i] = to;
                changes[changed++] = first + i;
                changes[changed++] = from;
                change += price(to, counts[to]++) - price(from, --counts[from]);
            }
        }
        return change;
    }

    /** What one more row costs in a cell that has so many. */
    private double price(int cell, int count) {
        return weights[cell] * (LOGS[count < MOST ? count : MOST - 1] - logs[cell]);
    }

    /** Takes back the last recount. */
    void undo() {
        for (int i = 0; i < changed; i += 2) {
            counts[held[changes[i]]]--;
            counts[changes[i + 1]]++;
            held[changes[i]] = changes[i + 1];
        }
    }
}
