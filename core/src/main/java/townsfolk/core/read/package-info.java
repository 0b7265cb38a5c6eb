/**
 * Reads a table from a file of any format and layout, and streams lists of any length. Start with
 * {@link townsfolk.core.read.Sheet}.
 */
package townsfolk.core.read;
