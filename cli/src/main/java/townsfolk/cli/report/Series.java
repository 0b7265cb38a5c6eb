package townsfolk.cli.report;

/** Named values for a chart, one for each of its categories or places. NaN leaves a gap. */
public record Series(String name, double[] values) {}
