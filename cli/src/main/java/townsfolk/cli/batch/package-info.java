/**
 * Builds many regions from one recipe, and merges and summarises them.
 * Read {@link townsfolk.cli.batch.Builder} first.
 */
package townsfolk.cli.batch;
