package townsfolk.core.measure;

/** Which two of a table's three sets of counts are compared. */
public enum Comparison {
    /** The population against the table as published. */
    TOTAL,
    /** The reconciled table against the published one: what disagreeing tables and rules force on any population. */
    FORCED,
    /** The population against the reconciled table: what the synthesis added. */
    ADDED,
    /** One zone against the shares of a table that has no zones. Zones really differ, so this is no error. */
    LOCAL
}
