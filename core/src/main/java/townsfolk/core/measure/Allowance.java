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

    private Allowance() {}
}
