/**
 * Fits real counts to tables, rounds them, and so gives a population one more attribute.
 * Read {@link townsfolk.ipf.AttributeFit} first.
 */
package townsfolk.ipf;
