package townsfolk.households;

/**
 * The real-valued outcome of counting.
 *
 * @param people persons in each row of {@link Roles#rows}
 * @param households households in each row of {@link Kinds#rows}
 * @param firmRoles whether the roles are those that a table gives for these people, so that matching should keep them
 */
record Counts(double[] people, double[] households, boolean firmRoles) {}
