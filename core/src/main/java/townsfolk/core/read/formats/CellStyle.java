package townsfolk.core.read.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import townsfolk.core.read.layout.Budget;

/**
 * What a workbook's cell style adds to the meaning of a cell (ECMA-376, part 1, 18.8).
 *
 * @param mask for a code, its zeros and what stands between them
 * @param indent in spaces
 * @param raised whether the whole cell is in superscript
 * @param divisor what a number is divided by to be shown
 */
record CellStyle(Kind kind, String mask, int indent, boolean raised, double divisor) {
    enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        CODE
    }

    static final CellStyle GENERAL = new CellStyle(Kind.NUMBER, "", 0, false, 1);

    /** A spreadsheet shows 15 digits; the rest of a stored number is binary noise. */
    private static final MathContext SHOWN = new MathContext(15);

    /** The numbers of the built-in formats of dates, with the East Asian ones. */
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-7]|2[27-9]|3[016]|5[0-478]");

    private static final Pattern UNSEEN = Pattern.compile("\\[[^]]*]|[_*].");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.");
    private static final Pattern DATE = Pattern.compile("(?i)yy|bb|^g+e(?!n)|d.*m|m.*d|mmm");

    /** Zeros with signs between them, unless those only group thousands or start decimals. */
    private static final Pattern CODE = Pattern.compile("(?!0+(?:[ .,'\u00a0]000)+$)0+(?:[-/. ]?0)+");

    /** Each comma that ends the whole digits, or all digits, divides by a thousand. */
    private static final Pattern SCALING = Pattern.compile("(?<=[0#?]),++(?![0#?])");

    private static final int LONGEST = 255;
    private static final int LAST_DAY = 2_958_465;

    /** The styles of cells, in the order by which cells name them. */
    static List<CellStyle> read(XmlPart xml, Budget budget) throws XMLStreamException {
        Map<String, String> formats = new HashMap<>();
        List<Boolean> raisedFonts = new ArrayList<>();
        List<CellStyle> styles = new ArrayList<>();
        String list = "";
        while (xml.nextWithin(0)) {
            list = xml.depth() == 2 ? xml.name() : list;
            budget.bytes(40);
            switch (list + "/" + xml.name()) {
                case "numFmts/numFmt" -> formats.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
                case "fonts/font" -> raisedFonts.add(false);
                case "fonts/vertAlign" ->
                    raisedFonts.set(raisedFonts.size() - 1, xml.attribute("val").equals("superscript"));
                case "cellXfs/xf" -> {
                    String id = xml.attribute("numFmtId");
                    int font = xml.number("fontId", 0);
                    boolean raised = font < raisedFonts.size() && raisedFonts.get(font);
                    styles.add(of(formats.getOrDefault(id, builtIn(id)), indent(xml), raised));
                }
                default -> {}
            }
        }
        return styles;
    }

    /** The number as it is shown, where that changes what it says. It is never rounded to the digits that are shown. */
    String text(BigDecimal number, boolean from1904) {
        if (kind == Kind.DATE && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
            long days = (long) number.doubleValue();
            // Spreadsheets count a 29 February 1900 that never was.
            LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
            return zero.plusDays(days).toString();
        }
        BigDecimal shown = number.round(SHOWN)
                .scaleByPowerOfTen(kind == Kind.PERCENT ? 2 : 0)
                .stripTrailingZeros();
        String text = Math.abs(shown.scale()) > 20 ? shown.toString() : shown.toPlainString();
        if (kind == Kind.CODE && text.chars().allMatch(Character::isDigit)) {
            return masked(text);
        }
        return kind == Kind.PERCENT ? text + "%" : text;
    }

    private String masked(String digits) {
        StringBuilder code = new StringBuilder(mask);
        int left = digits.length();
        for (int i = mask.length() - 1; i >= 0 && left > 0; i--) {
            if (mask.charAt(i) == '0') {
                code.setCharAt(i, digits.charAt(--left));
            }
        }
        return digits.substring(0, left) + code;
    }

    private static CellStyle of(String format, int indent, boolean raised) {
        String seen = UNSEEN.matcher(format.length() > LONGEST ? "" : format).replaceAll("");
        // The first section is for positive numbers unless it has a condition, and the one with @ for text.
        String bare = LITERAL.matcher(seen).replaceAll("");
        String signs = bare.split(";", -1)[0];
        String[] sections = seen.replaceAll("[\"\\\\]", "").split(";", -1);
        String mask = sections[0].strip();
        String forText = sections[sections.length - 1];
        int spaces = forText.contains("@")
                ? forText.length() - forText.stripLeading().length()
                : 0;
        Kind kind = Kind.NUMBER;
        if (DATE.matcher(signs).find()) {
            kind = Kind.DATE;
        } else if (bare.contains("%")) {
            kind = Kind.PERCENT;
        } else if (CODE.matcher(mask).matches() && !signs.contains(".")) {
            kind = Kind.CODE;
        }
        int commas = SCALING.matcher(signs)
                .results()
                .mapToInt(run -> run.group().length())
                .sum();
        return new CellStyle(kind, mask, indent + spaces, raised, Math.pow(1000, commas));
    }

    private static String builtIn(String id) {
        return BUILT_IN_DATE.matcher(id).matches() ? "yyyy-mm-dd" : id.equals("9") || id.equals("10") ? "0%" : "";
    }

    /** A step is three spaces wide. From the right it only pads figures. */
    private static int indent(XmlPart xml) throws XMLStreamException {
        int indent = 0;
        for (int style = xml.depth(); xml.nextWithin(style); ) {
            if (xml.name().equals("alignment") && !xml.attribute("horizontal").equals("right")) {
                indent = 3 * xml.number("indent", 0);
            }
        }
        return indent;
    }
}
