package townsfolk.core.read.labels;

import java.util.regex.Pattern;

/** What a cell looks like, before anything is known of its column. */
public enum CellKind {
    BLANK,
    /** A sign that stands in for a number. */
    MARK,
    NUMBER,
    TEXT;

    private static final int LONGEST = 40;
    private static final Pattern MARKS =
            Pattern.compile("[.:*…•·/!#~\\p{Pd}\u2212†]{1,6}|\\.{7}|:[ |@]*(?:[a-zA-Z]{1,3}|" + Numeral.FLAGS
                    + ")(?: ?[|@][A-Z])?" + "|[xXFNSDZcz]|[(\\[][a-zA-Z.*-]{1,3}[)\\]]|(?i:n[./]?[adp]\\.?|null|#n/a)");
    private static final Pattern NOTE = Pattern.compile(
            "(?is)(?:(?:data )?sources?|(?:foot)?notes?|bron|voetnoot|quelle|stand|källa|kilde|lähde|copyright"
                    + "|symbol legend|legend|\\(c\\)|https?)(?:\\s*[:\\d].*)?|[©*†#¹²³_`].*|\\(?\\d\\).*|\\[\\w+].*");

    public static CellKind of(String text) {
        if (text.length() > LONGEST) {
            return TEXT;
        }
        if (Numeral.bare(text) != null || text.equals("NaN")) {
            return NUMBER;
        }
        return MARKS.matcher(text).matches() ? MARK : TEXT;
    }

    /** Whether a text starts as a footnote or a source does. */
    public static boolean isNote(String text) {
        return NOTE.matcher(text).matches();
    }
}
