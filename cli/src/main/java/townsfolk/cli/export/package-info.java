/**
 * Writes a population in the formats of other tools.
 * Read {@link townsfolk.cli.export.ExportFormat} first.
 */
package townsfolk.cli.export;
