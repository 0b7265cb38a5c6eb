package townsfolk.lifecourse.calibration;

/**
 * One run at one point of the priors.
 *
 * @param run its number, from 0
 * @param values one for each prior
 * @param distance the weighted mean of its distances to the targets
 */
public record Particle(int run, double[] values, double distance) {}
