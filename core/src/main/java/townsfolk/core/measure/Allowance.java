package townsfolk.core.measure;

import townsfolk.core.Internal;

/** How far a published figure may be from ours and still count the same people. */
@Internal
public final class Allowance {
    /** Offices round their counts, so a figure may be off by this share plus {@link #ROUNDING_UNITS}. */
    public static final double ROUNDING_SHARE = 0.02;

    public static final double ROUNDING_UNITS = 7;
    /** A table without zones whose total is further off than this share is taken to be of another area. */
    public static final double SAME_AREA = 0.25;

    /** A table is met when the error that is ours is no more than this share of it. */
    public static final double MET = 0.01;

    /** Off by this share, one zone or category among many is missed, and even the smallest tables contradict each other. */
    public static final double GROSS = 0.1;

    private Allowance() {}

    /** Whether two figures of about this size differ by more than an office's rounding. */
    public static boolean exceedsRounding(double gap, double size) {
        return gap > ROUNDING_SHARE * size + ROUNDING_UNITS;
    }

    /** The same for the summed gaps between two whole tables, which cannot hide behind being small. */
    public static boolean contradicts(double gaps, double total) {
        return exceedsRounding(gaps, total) || gaps > Math.max(2, GROSS * total);
    }
}
