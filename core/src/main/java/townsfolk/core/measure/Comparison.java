package townsfolk.core.measure;

/** Which two of a table's three sets of counts are compared. */
public enum Comparison {
    /** The population against the table as published. */
    TOTAL,
    /** The reconciled table against the published one: what other tables and the rules can be shown to force. */
    FORCED,
    /** The population against the reconciled table: the error that nothing in the input accounts for. */
    ADDED,
    /** One zone against the shares of a table that has no zones. Zones really differ, so this is no error. */
    LOCAL
}
