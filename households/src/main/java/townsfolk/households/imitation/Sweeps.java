package townsfolk.households.imitation;

import java.util.function.DoubleConsumer;

/**
 * The schedule of a search. It starts warm, so that a family can change although no single swap pays, and cools to plain
 * descent. Tables that are not by zone may drift a little meanwhile; the last sweeps raise the price of that, and mending
 * takes back what they leave.
 */
final class Sweeps {
    private static final int MOST = 40;
    private static final int FEWEST = 3;
    private static final int CLOSING = 3;

    /** Beyond the fewest sweeps, the rows that may be offered in all. */
    private static final int WORK = 800_000;

    /** The mean loss that the first sweep accepts. */
    private static final double HEAT = 0.25;

    private double stiffness = 0.2;

    /** The price of a squared difference from a table. */
    double stiffness() {
        return stiffness;
    }

    /** Makes sweeps over so many rows, each of which is told its heat. */
    void run(int rows, boolean mayDrift, DoubleConsumer sweep) {
        int sweeps = Math.max(FEWEST, Math.min(MOST, WORK / Math.max(1, rows)));
        for (int done = 1; done <= sweeps; done++) {
            sweep.accept(HEAT * Math.max(0, 1 - 2.0 * done / sweeps));
        }
        for (int done = 0; done < CLOSING && mayDrift; done++) {
            stiffness *= 3;
            sweep.accept(0);
        }
    }
}
