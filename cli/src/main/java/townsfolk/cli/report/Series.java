package townsfolk.cli.report;

/** Named values for a chart, one for each of its categories or places. NaN leaves a gap. */
public record Series(String name, double[] values) {
    static final String RESULT = "this population";
    static final String PUBLISHED = "the table";
    static final String TARGET = "adjusted target";

    /** A colour follows the meaning, so the population's own series differ only in their dashes. */
    String style(int place) {
        return "line " + (name.equals(PUBLISHED) ? "published" : name.equals(TARGET) ? "target" : "own" + place % 3);
    }
}
