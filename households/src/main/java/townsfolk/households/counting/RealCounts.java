package townsfolk.households.counting;

/**
 * The real-valued outcome of counting.
 *
 * @param people persons in each row of {@link RoleUnknowns#rows}
 * @param households households in each row of {@link KindUnknowns#rows}
 * @param firmRoles whether the roles are those that a table gives for these people, so that matching should keep them
 */
public record RealCounts(double[] people, double[] households, boolean firmRoles) {}
