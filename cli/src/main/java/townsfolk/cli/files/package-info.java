/**
 * Reads and writes populations on disk, so that output appears whole or not at all.
 * Read {@link townsfolk.cli.files.PopulationFolder} first.
 */
package townsfolk.cli.files;
