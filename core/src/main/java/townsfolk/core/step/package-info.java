/**
 * What a step is, and what every step may use: random streams, findings and the even split. Start with
 * {@link townsfolk.core.step.Step}.
 */
package townsfolk.core.step;
