package townsfolk.core.read.formats;

import java.math.BigDecimal;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import townsfolk.core.read.layout.Grid;
import townsfolk.core.read.layout.Texts;

/** Reads the cells of a worksheet, with what all sheets of its workbook share. */
record Worksheet(List<String> strings, List<CellStyle> styles, boolean from1904) {
    private static final int COLUMNS = 16_384;
    private static final int LONGEST_MARK = 4;

    void read(XmlPart xml, Grid grid) throws XMLStreamException {
        int line = 0;
        while (xml.nextWithin(0)) {
            if (xml.name().equals("row") && xml.depth() == 3) {
                int next = xml.number("r", line + 1);
                if (line > 0 && next > line + 1) {
                    grid.endRow(next - 1);
                }
                line = next;
                row(xml, grid);
                grid.endRow(line);
            } else if (xml.name().equals("mergeCell")) {
                String[] corners = xml.attribute("ref").split(":", -1);
                grid.merge(column(corners[0], grid), line(corners[0]), line(corners[corners.length - 1]));
            }
        }
    }

    private void row(XmlPart xml, Grid grid) throws XMLStreamException {
        int column = 0;
        boolean first = true;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (xml.name().equals("c")) {
                for (int own = column(xml.attribute("r"), grid); column < own; column++) {
                    grid.add(Texts.BLANK, 0);
                }
                first &= cell(xml, grid, first) == Texts.BLANK;
                column++;
            }
        }
    }

    /** Adds the cell, and gives its code. A formula counts by its stored result. */
    private int cell(XmlPart xml, Grid grid, boolean first) throws XMLStreamException {
        String type = xml.attribute("t");
        int index = xml.number("s", 0);
        CellStyle style = index < styles.size() ? styles.get(index) : CellStyle.GENERAL;
        String stored = "";
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.name().equals("v")) {
                stored = xml.text();
            } else if (xml.name().equals("is")) {
                stored = RichText.read(xml);
            }
        }
        boolean number = type.isEmpty() || type.equals("n");
        String text = stored.isBlank()
                ? ""
                : switch (type) {
                    case "s" -> strings.get(Integer.parseInt(stored.strip()));
                    case "b" -> String.valueOf(stored.equals("1") || stored.equals("true"));
                    case "d" -> stored.split("T", 2)[0];
                    default -> number ? style.text(new BigDecimal(stored.strip()), from1904) : stored;
                };
        // Footnote marks may have a narrow column of their own.
        int code = style.raised() && !first && text.length() <= LONGEST_MARK
                ? Texts.BLANK
                : grid.texts().code(text);
        if (number && style.divisor() > 1) {
            grid.texts().markDivided(code, style.divisor());
        }
        int spaces = text.length() - text.stripLeading().length();
        grid.add(number ? grid.texts().markTyped(code) : code, spaces + (first ? style.indent() : 0));
        return code;
    }

    /** From 0, for a reference such as {@code AB12}, and -1 for none. */
    private static int column(String reference, Grid grid) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
            column = 26 * column + (reference.charAt(i) & 0x1f);
            if (column > COLUMNS) {
                throw grid.texts().origin().error("a cell lies beyond the limit of 16,384 columns.");
            }
        }
        return column - 1;
    }

    /** 0 for a reference to a whole column. */
    private static int line(String reference) {
        return Integer.parseInt("0" + reference.replaceAll("\\D", ""));
    }
}
