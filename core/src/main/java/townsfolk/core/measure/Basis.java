package townsfolk.core.measure;

/** How a table's figures become counts that a population can be compared with. */
public enum Basis {
    /** They count the area that was built. */
    COUNTS,
    /** They count a wider or another area, and are scaled to the population. */
    SCALED,
    /** They are shares, and are multiplied by the population. */
    SHARES
}
