/**
 * What all input shares: where it came from, its limits, and how a mistake in it is told. Start with
 * {@link townsfolk.core.input.Origin}.
 */
package townsfolk.core.input;
