package townsfolk.cli.report;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import townsfolk.cli.report.charts.Drawing;

/** A page under construction. Every text that passes through here is escaped, so labels can hold anything. */
public final class Html {
    /** A table's cell. One with a number is set right, and sorts by it. */
    public record Cell(String text, double number) {
        public static Cell of(String text) {
            return new Cell(text, Double.NaN);
        }

        public static Cell count(double value) {
            return new Cell(Figures.count(value), value);
        }

        public static Cell percent(double fraction) {
            return new Cell(Figures.percent(fraction), fraction);
        }

        public static Cell fixed(double value, int decimals) {
            return new Cell(Figures.fixed(value, decimals), value);
        }
    }

    private final StringBuilder page = new StringBuilder();

    Html() {}

    public Html paragraph(String text) {
        return element("p", text);
    }

    public Html subheading(String text) {
        return element("h3", text);
    }

    public Html list(List<String> items) {
        markup("<ul>");
        items.forEach(item -> element("li", item));
        return markup("</ul>\n");
    }

    /** A chart under its caption. Figures that follow each other share a line where there is room. */
    public Html figure(String caption, Svg chart) {
        return markup("<figure>")
                .element("figcaption", caption)
                .markup(chart.drawing().markup(caption))
                .markup("</figure>");
    }

    /** A table that the reader can sort by any column. */
    public Html table(List<String> headings, List<List<Cell>> rows) {
        return table(headings, rows, row -> "");
    }

    /** The same with a class of report.css for each row, or an empty one. */
    Html table(List<String> headings, List<List<Cell>> rows, IntFunction<String> style) {
        markup("<div class=\"scroll\"><table><thead><tr>");
        for (int column = 0; column < headings.size(); column++) {
            int place = column;
            boolean numeric = rows.stream()
                    .map(row -> row.get(place))
                    .anyMatch(cell -> !Double.isNaN(cell.number) || cell.text.equals(Figures.NONE));
            markup(numeric ? "<th class=\"n\">" : "<th>")
                    .element("button", headings.get(column))
                    .markup("</th>");
        }
        markup("</tr></thead><tbody>\n");
        for (int row = 0; row < rows.size(); row++) {
            markup(style.apply(row).isEmpty() ? "<tr>" : "<tr class=\"" + style.apply(row) + "\">");
            for (Cell cell : rows.get(row)) {
                markup(
                        !Double.isNaN(cell.number)
                                ? "<td data-n=\"" + Drawing.number(cell.number, 7) + "\">"
                                : cell.text.equals(Figures.NONE) ? "<td class=\"n\">" : "<td>");
                markup(Drawing.escape(cell.text)).markup("</td>");
            }
            markup("</tr>\n");
        }
        return markup("</tbody></table></div>\n");
    }

    /** Terms, each with what is said of it. */
    Html terms(String style, List<Map.Entry<String, String>> terms) {
        markup("<dl class=\"" + style + "\">");
        terms.forEach(term -> element("dt", term.getKey()).element("dd", term.getValue()));
        return markup("</dl>\n");
    }

    Html element(String tag, String text) {
        page.append('<')
                .append(tag)
                .append('>')
                .append(Drawing.escape(text))
                .append("</")
                .append(tag)
                .append('>');
        return this;
    }

    Html markup(String trusted) {
        page.append(trusted);
        return this;
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
