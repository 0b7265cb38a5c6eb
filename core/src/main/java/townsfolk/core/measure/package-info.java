/**
 * Measures how well a population meets its tables, or resembles a known one. Start with
 * {@link townsfolk.core.measure.Scorer}.
 */
package townsfolk.core.measure;
