package townsfolk.ipf;

import java.util.List;
import java.util.stream.Stream;

/**
 * Iterative proportional fitting (Deming and Stephan, 1940) that also settles when the margins disagree. The firm margins
 * are restored after each pass over the yielding ones, which therefore keep their odds ratios but not their totals: the
 * same as raking each to the firm margins first. Loops are bounded by passes, never by time.
 */
public final class ProportionalFit {
    private static final int PASSES = 300;
    private static final int RESTORING_PASSES = 4;
    /** In persons, or whatever the margins count. */
    private static final double TOLERANCE = 1e-5;

    private static final double SETTLED = 1e-3;
    /** Once the miss no longer changes the margins are at odds, and moves far below rounding gain nothing. */
    private static final double SETTLED_AT_ODDS = 0.05;

    private static final double STALLED = 1e-4;

    private ProportionalFit() {}

    /**
     * Fits the unknowns in place, starting from their values as the seed.
     *
     * @param firm margins in rising priority; the last holds exactly
     * @param yielding margins in falling priority
     */
    public static void fit(double[] unknowns, List<Margin> firm, List<Margin> yielding) {
        fit(unknowns, firm, yielding, 0, 1);
    }

    /**
     * The same on so many threads, with the same result.
     *
     * @param near how far off a sum of a yielding margin may stay
     */
    static void fit(double[] unknowns, List<Margin> firm, List<Margin> yielding, double near, int threads) {
        if (!yielding.isEmpty()) {
            Island.fitEach(
                    unknowns,
                    Stream.concat(firm.stream(), yielding.stream()).toList(),
                    threads,
                    (own, margins) -> settle(
                            own, margins.subList(0, firm.size()), margins.subList(firm.size(), margins.size()), near));
        }
        if (!cycle(unknowns, firm, RESTORING_PASSES, TOLERANCE)) {
            Island.fitEach(unknowns, firm, threads, (own, margins) -> cycle(own, margins, PASSES, TOLERANCE));
        }
    }

    private static void settle(double[] unknowns, List<Margin> firm, List<Margin> yielding, double near) {
        double[] before = new double[unknowns.length];
        double lastMiss = 0;
        for (int pass = 0; pass < PASSES; pass++) {
            System.arraycopy(unknowns, 0, before, 0, unknowns.length);
            double miss = 0;
            for (int k = yielding.size() - 1; k >= 0; k--) {
                miss = Math.max(miss, yielding.get(k).apply(unknowns));
            }
            cycle(unknowns, firm, RESTORING_PASSES, miss / 100);
            double settled = Math.abs(miss - lastMiss) < STALLED * miss ? SETTLED_AT_ODDS : SETTLED;
            // The first miss is the seed's, which the firm margins have yet to change.
            if ((pass > 0 && miss < near) || areWithin(before, unknowns, miss < 1 ? TOLERANCE : settled)) {
                break;
            }
            lastMiss = miss;
        }
    }

    /** Says whether more passes would change nothing. */
    private static boolean cycle(double[] unknowns, List<Margin> margins, int passes, double tolerance) {
        double last = Double.NaN;
        for (int pass = 0; pass < passes; pass++) {
            double change = 0;
            for (Margin margin : margins) {
                change = Math.max(change, margin.apply(unknowns));
            }
            if (change <= tolerance || change == last) {
                return true;
            }
            last = change;
        }
        return false;
    }

    private static boolean areWithin(double[] some, double[] others, double distance) {
        for (int i = 0; i < some.length; i++) {
            if (!(Math.abs(some[i] - others[i]) < distance)) {
                return false;
            }
        }
        return true;
    }
}
