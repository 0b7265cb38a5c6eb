/**
 * Builds a household around each respondent of a survey, one member at a time.
 * Read {@link townsfolk.households.imputation.Imputation} first.
 */
package townsfolk.households.imputation;
