package townsfolk.ipf;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import townsfolk.core.Internal;

/**
 * Improves whole counts by tabu search (Glover, 1989) on the weighted squared error of sums of them. A move takes one
 * from a count, adds one to a count, or both. A move costs the square of the number of counts.
 */
public final class TabuSearch {
    /** For how many moves a count may not go back. */
    private static final int TENURE = 4;

    private static final int PATIENCE = 10;
    private static final int MOST_MOVES = 2000;
    private static final double PROGRESS = 1e-9;

    private final int size;
    private final int[] counts;
    // Index `size` is a dummy without effect, which makes a lone addition or removal a swap like any other.
    private final double[][] products;
    private final double[] slopes;

    /** Starts from these counts. */
    public TabuSearch(int[] start) {
        size = start.length;
        counts = Arrays.copyOf(start, size + 1);
        products = new double[size + 1][size + 1];
        slopes = new double[size + 1];
    }

    /** Asks for the sum of the counts, each times its coefficient, to come near a target. */
    public void aim(IntUnaryOperator coefficientOfCount, double target, double weight) {
        int[] members = new int[size];
        int[] coefficients = new int[size];
        int length = 0;
        double error = -target;
        for (int i = 0; i < size; i++) {
            coefficients[length] = coefficientOfCount.applyAsInt(i);
            members[length] = i;
            error += (double) coefficients[length] * counts[i];
            length += coefficients[length] == 0 ? 0 : 1;
        }
        for (int a = 0; a < length; a++) {
            double own = weight * coefficients[a];
            double[] row = products[members[a]];
            slopes[members[a]] += own * error;
            for (int b = 0; b < length; b++) {
                row[members[b]] += own * coefficients[b];
            }
        }
    }

    /** The same for one count alone. */
    @Internal
    public void aimOne(int count, double target, double weight) {
        slopes[count] += weight * (counts[count] - target);
        products[count][count] += weight;
    }

    /** The best counts found; never worse than the start, and never negative. A further search goes on from them. */
    public int[] search() {
        int[] best = Arrays.copyOf(counts, size);
        int[] noRiseUntil = new int[size + 1];
        int[] noFallUntil = new int[size + 1];
        double[] rises = new double[size + 1];
        double aboveBest = 0;
        for (int move = 0, idle = 0; move < MOST_MOVES && idle < PATIENCE; move++, idle++) {
            for (int i = 0; i <= size; i++) {
                rises[i] = 2 * slopes[i] + products[i][i];
            }
            double least = Double.POSITIVE_INFINITY;
            int from = size;
            int to = size;
            for (int down = 0; down <= size; down++) {
                double[] row = products[down];
                double fall = row[down] - 2 * slopes[down];
                int ups = counts[down] > 0 || down == size ? row.length : 0;
                for (int up = 0; up < ups; up++) {
                    double change = fall + rises[up] - 2 * row[up];
                    if (change < least
                            && up != down
                            && (aboveBest + change < -PROGRESS
                                    || (noFallUntil[down] <= move && noRiseUntil[up] <= move))) {
                        least = change;
                        from = down;
                        to = up;
                    }
                }
            }
            if (from == to) {
                break;
            }
            add(from, -1);
            add(to, 1);
            noRiseUntil[from] = from == size ? 0 : move + 1 + TENURE;
            noFallUntil[to] = to == size ? 0 : move + 1 + TENURE;

            aboveBest += least;
            if (aboveBest < -PROGRESS) {
                best = Arrays.copyOf(counts, size);
                aboveBest = 0;
                idle = -1;
            }
        }
        for (int i = 0; i < size; i++) {
            add(i, best[i] - counts[i]);
        }
        return best;
    }

    private void add(int count, int amount) {
        counts[count] += amount;
        double[] row = products[count];
        for (int i = 0; i < size && amount != 0; i++) {
            slopes[i] += amount * row[i];
        }
    }
}
