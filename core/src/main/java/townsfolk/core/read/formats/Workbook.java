package townsfolk.core.read.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.read.labels.CellKind;
import townsfolk.core.read.labels.Numeral;
import townsfolk.core.read.layout.Body;
import townsfolk.core.read.layout.Budget;
import townsfolk.core.read.layout.Field;
import townsfolk.core.read.layout.Grid;
import townsfolk.core.read.layout.GridLayout;
import townsfolk.core.read.layout.LayoutHints;
import townsfolk.core.read.layout.Stack;
import townsfolk.core.read.layout.Texts;

/** Reads an .xlsx workbook. Sheets with the same labels are one table, with a column for the sheet's name. */
final class Workbook {
    /** A sheet with under a twentieth of the numbers of the fullest one is a list of contents or notes. */
    private static final int MINOR = 20;

    /** A spreadsheet shows 15 digits; the rest of a stored number is binary noise. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

    private static final Pattern FAR_COLUMN = Pattern.compile(" r=[\"'][A-Z]{4}");

    private Workbook() {}

    static Contents read(InputStream in, @Nullable String sheet, LayoutHints layout, Texts texts) throws IOException {
        Origin origin = texts.origin();
        byte[] bytes = InputFile.bounded(in, Runtime.getRuntime().maxMemory() / 8, origin)
                .readAllBytes();
        Map<String, Grid> grids;
        try {
            measure(bytes, texts.budget());
            grids = grids(bytes, sheet, texts);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw origin.error("the workbook is damaged or cut off, and cannot be read.");
        }
        long most = grids.values().stream().mapToLong(Workbook::numbers).max().orElse(0);
        grids.values().removeIf(grid -> grid.size() == 0 || numbers(grid) * MINOR < most);
        if (grids.isEmpty()) {
            throw origin.error("the workbook is empty.");
        }
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("format", "Excel workbook");
        facts.put("sheets", Labels.list(grids.keySet()));
        List<Body> bodies = new ArrayList<>();
        grids.forEach((name, grid) -> {
            Body body = new GridLayout(grid, layout).read(bodies.isEmpty() ? facts : new HashMap<>());
            int code = texts.code(name);
            bodies.add(grids.size() == 1 ? body : body.withLabel("sheet", row -> code));
        });
        if (bodies.stream().map(Workbook::labels).distinct().count() > 1) {
            throw origin.error("the sheets " + Labels.list(grids.keySet())
                    + " hold different tables. Name one as sheet in format.");
        }
        return new Contents(texts, Stack.of(bodies, texts), false, Map.of(), facts);
    }

    private static List<String> labels(Body body) {
        return body.fields(Field.Role.LABEL).stream().map(Field::name).toList();
    }

    /** Unpacks every part once without keeping it, since the sizes that an archive states can be false. */
    private static void measure(byte[] bytes, Budget budget) throws IOException {
        long limit = Math.min(Limits.TABLE_BYTES, Limits.ROW_CHARACTERS + (long) Limits.PACKING * bytes.length);
        String what = "unpacked bytes (" + Limits.PACKING + " times the file's size)";
        long total = 0;
        byte[] buffer = new byte[InputFile.BUFFER];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw budget.origin()
                        .error("this archive is no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
            }
            for (ZipArchiveEntry entry : entries) {

                try (InputStream part = zip.getInputStream(entry)) {
                    int read;
                    while ((read = part.readNBytes(buffer, 0, buffer.length)) > 0) {
                        refuseTraps(new String(buffer, 0, read, StandardCharsets.ISO_8859_1), budget.origin());
                        total += read;
                        Limits.check((double) total, limit, what, budget.origin());
                        budget.bytes(entry.getName().contains("sharedStrings") ? 2L * read : 0);
                    }
                }
            }
        }
    }

    private static void refuseTraps(String xml, Origin origin) {
        if (xml.contains("<!ENTITY")) {
            throw origin.error("the workbook declares XML entities, which are not allowed.");
        }
        // The library makes room for every column up to a cell's own.
        if (FAR_COLUMN.matcher(xml).find()) {
            throw origin.error("a cell lies beyond the limit of 16,384 columns.");
        }
    }

    private static Map<String, Grid> grids(byte[] bytes, @Nullable String wanted, Texts texts) throws IOException {
        Origin origin = texts.origin();
        Map<String, Grid> grids = new LinkedHashMap<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            List<Sheet> sheets = book.getSheets().toList();
            for (Sheet sheet : sheets) {
                if (wanted == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : Labels.key(wanted).equals(Labels.key(sheet.getName()))) {
                    Grid grid = new Grid(texts, origin.file() + (sheets.size() > 1 ? "[" + sheet.getName() + "]" : ""));
                    try (Stream<Row> rows = sheet.openStream()) {
                        rows.forEachOrdered(row -> add(row, grid));
                    }
                    grids.put(sheet.getName(), grid);
                }
            }
            if (wanted != null && grids.isEmpty()) {
                List<String> names = sheets.stream().map(Sheet::getName).toList();
                throw origin.error("sheet is \"" + wanted + "\", which is " + Labels.noneOf(wanted, names));
            }
        }
        return grids;
    }

    private static void add(Row row, Grid grid) {
        if (grid.size() > 0 && row.getRowNum() > grid.line(grid.size() - 1) + 1) {
            grid.endRow(row.getRowNum() - 1);
        }
        for (Cell cell : row) {
            String text = cell == null ? "" : text(cell);
            int code = grid.texts().code(text);
            boolean typed = cell != null && cell.getValue() instanceof BigDecimal;
            int indent = text.length() - text.stripLeading().length();
            grid.add(typed ? grid.texts().markTyped(code) : code, indent);
        }
        grid.endRow(row.getRowNum());
    }

    /** The cell as shown where that makes it a label: a date, or a code padded with zeros. */
    private static String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getType() == CellType.ERROR ? Objects.toString(cell.getRawValue(), "#ERROR") : cell.getText();
        }
        String style = Objects.toString(cell.getDataFormatString(), "");
        if (cell.getType() == CellType.NUMBER
                && LITERALS.matcher(style).replaceAll("").matches("(?i).*(yy|d.*m|m.*d).*")) {
            return cell.asDate().toLocalDate().toString();
        }
        BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
        String text = Math.abs(shown.scale()) > 20 ? shown.toString() : shown.toPlainString();
        return style.matches("00+") && Numeral.whole(text) >= 0
                ? "0".repeat(Math.max(0, style.length() - text.length())) + text
                : text;
    }

    private static long numbers(Grid grid) {
        return IntStream.range(0, grid.size())
                .mapToLong(row -> IntStream.range(1, grid.length(row))
                        .filter(column -> grid.kind(row, column) == CellKind.NUMBER)
                        .count())
                .sum();
    }
}
