package townsfolk.core.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds the smallest workbook that holds some sheets. Styles from 1: a date, zeros, a percentage, a code with a dash, an indent, superscript, and grouped digits. */
final class Xlsx {
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private final Map<String, String> sheets = new LinkedHashMap<>();
    private String settings = "";

    /** Cells are separated by bars. Digits become a number, and a cell that starts with a tag stays as it is. */
    Xlsx sheet(String name, String text, String... merged) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        List<String> lines = text.lines().toList();
        for (int row = 1; row <= lines.size(); row++) {
            StringBuilder cells = new StringBuilder();
            char column = 'A';
            for (String cell : lines.get(row - 1).split("\\|")) {
                String tag = cell.startsWith("<c")
                        ? cell
                        : cell.matches("[\\d.]+\\d|\\d")
                                ? "<c><v>" + cell + "</v></c>"
                                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
                cells.append(cell.isEmpty() ? "" : "<c r='" + column + row + "'" + tag.substring(2));
                column++;
            }
            xml.append(cells.isEmpty() ? "" : "<row r='" + row + "'>" + cells + "</row>");
        }
        xml.append("</sheetData><mergeCells>");
        List.of(merged).forEach(range -> xml.append("<mergeCell ref='" + range + "'/>"));
        return raw(name, xml + "</mergeCells></worksheet>");
    }

    Xlsx from1904() {
        settings = "<workbookPr date1904='1'/>";
        return this;
    }

    Xlsx raw(String name, String xml) {
        sheets.put(name, xml);
        return this;
    }

    byte[] bytes() throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        sheets.forEach((name, xml) -> {
            int id = parts.size() + 1;
            parts.put("xl/worksheets/sheet" + id + ".xml", xml);
            list.append("<sheet name='" + name + "' sheetId='" + id + "' r:id='r" + id + "'/>");
            links.append("<Relationship Id='r" + id + "' Target='worksheets/sheet" + id + ".xml'/>");
        });
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                        + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + RELATIONS + "'>" + settings + "<sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='00000;@'/><numFmt numFmtId='165' formatCode='00\\-000'/>"
                        + "<numFmt numFmtId='166' formatCode='0\\ 000&quot;%&quot;'/>"
                        + "<numFmt numFmtId='167' formatCode='[$-411]ggge\\.m'/>"
                        + "<numFmt numFmtId='168' formatCode='[=0]\\-;0%'/></numFmts>"
                        + "<fonts><font/><font><vertAlign val='superscript'/></font></fonts><cellXfs>"
                        + "<xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='10'/><xf numFmtId='165'/>"
                        + "<xf><alignment indent='1'/></xf><xf fontId='1'/><xf numFmtId='166'/>"
                        + "<xf numFmtId='167'/><xf numFmtId='168'/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
