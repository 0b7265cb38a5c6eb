package townsfolk.households;

/**
 * The real-valued outcome of counting.
 *
 * @param people persons in each row of {@link Roles#rows}
 * @param households households in each row of {@link Kinds#rows}
 */
record Counts(double[] people, double[] households) {}
