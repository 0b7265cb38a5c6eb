package townsfolk.households.counting;

import townsfolk.core.table.Table;

/**
 * The real-valued outcome of counting.
 *
 * @param people persons by class and berth
 * @param households households in each row of {@link KindUnknowns#rows}
 * @param firmRoles whether the roles are those that a table gives for these people, so that matching should keep them
 */
record RealCounts(Table people, double[] households, boolean firmRoles) {}
