/**
 * Grows a population month by month: the model, its parameters and the events that they govern. Start with
 * {@link townsfolk.lifecourse.Simulation}.
 */
package townsfolk.lifecourse;
