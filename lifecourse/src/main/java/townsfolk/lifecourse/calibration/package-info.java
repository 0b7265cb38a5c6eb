/**
 * Searches for the parameters with which a grown population meets its targets. Start with
 * {@link townsfolk.lifecourse.calibration.Calibration}.
 */
package townsfolk.lifecourse.calibration;
