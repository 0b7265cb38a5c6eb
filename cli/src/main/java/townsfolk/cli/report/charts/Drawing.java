package townsfolk.cli.report.charts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** A drawing in a chart's own units. Its looks come from the classes in report.css, and its texts are escaped. */
public final class Drawing {
    /** The width of every chart. */
    public static final int WIDTH = 520;

    private static final double LETTER = 7.4;

    private final StringBuilder shapes = new StringBuilder();
    private final double height;

    public Drawing(double height) {
        this.height = height;
    }

    public static String number(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String point(double x, double y) {
        return number(x, 1) + " " + number(y, 1);
    }

    /** The room that labels need at a chart's left. */
    public static double margin(List<String> labels) {
        return 12
                + LETTER
                        * Math.min(
                                28,
                                labels.stream().mapToInt(String::length).max().orElse(0));
    }

    /** A label cut to the room that it has. A code in brackets goes first, and what follows the last comma goes last. */
    public static String shorten(String label, double room) {
        int letters = Math.max(2, (int) (room / LETTER));
        String text = length(label) > letters ? label.replaceFirst(" \\([^()]*\\)(?=,|$)", "") : label;
        if (length(text) <= letters) {
            return text;
        }
        String last = text.contains(", ") ? text.substring(text.lastIndexOf(", ")) : "";
        String end = length(last) <= letters / 2 ? last : "";
        return text.substring(0, text.offsetByCodePoints(0, letters - 1 - length(end))) + "…" + end;
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    public Drawing path(String style, String outline) {
        return add("<path class=\"" + style + "\" d=\"" + outline + "\"/>");
    }

    public Drawing line(String style, double x1, double y1, double x2, double y2) {
        return path(style, "M" + point(x1, y1) + "L" + point(x2, y2));
    }

    /** A path with a text that shows on hovering. */
    Drawing path(String style, String outline, String tip) {
        return add("<path class=\"" + style + "\" d=\"" + outline + "\"><title>" + escape(tip) + "</title></path>");
    }

    /** A box between two corners. */
    public Drawing box(String style, double x1, double y1, double x2, double y2, String tip) {
        return path(
                style,
                "M" + point(x1, y1) + "H" + number(x2, 1) + "V" + number(y2, 1) + "H" + number(x1, 1) + "Z",
                tip);
    }

    /** Text whose style is start, middle or end. */
    public Drawing text(String style, double x, double y, String text) {
        return add("<text class=\"" + style + "\" x=\"" + number(x, 1) + "\" y=\"" + number(y + 4, 1) + "\">"
                + escape(text) + "</text>");
    }

    /** The title of a level axis, under its labels. */
    public Drawing titleBelow(double left, double right, double bottom, String title) {
        return text("middle title", (left + right) / 2, bottom + 29, shorten(title, right - left));
    }

    /** The title of an upright axis, which is easier to read above it than on its side. */
    public Drawing titleAbove(double top, String title) {
        return text("start title", 4, top - 13, shorten(title, WIDTH - 8));
    }

    /** A key along the top: pairs of a style and its meaning. */
    public Drawing legend(List<Map.Entry<String, String>> entries) {
        double x = 4;
        for (Map.Entry<String, String> entry : entries) {
            if (entry.getKey().endsWith("dots")) {
                line(entry.getKey(), x + 7, 9, x + 7, 9);
            } else if (entry.getKey().startsWith("line")) {
                line(entry.getKey(), x, 9, x + 14, 9);
            } else {
                box(entry.getKey(), x, 4, x + 14, 14, "");
            }
            text("start", x + 18, 9, entry.getValue());
            x += 30 + LETTER * entry.getValue().length();
        }
        return this;
    }

    Drawing add(String trusted) {
        shapes.append(trusted);
        return this;
    }

    public String markup(String description) {
        return "<svg viewBox=\"0 0 " + WIDTH + " " + number(height, 0) + "\" role=\"img\" aria-label=\""
                + escape(description) + "\">" + shapes + "</svg>\n";
    }

    /** Text that is safe in an element or an attribute, of SVG or of HTML. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
