/** What is said about a finished population. Read {@link townsfolk.cli.report.Assessment} first. */
package townsfolk.cli.report;
