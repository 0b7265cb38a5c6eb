package townsfolk.core.read.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.read.labels.CellKind;
import townsfolk.core.read.layout.Body;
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

    private static final String BOOK = "workbook\\d*\\.xml";

    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;
    private final Texts texts;

    /** A worksheet as the workbook lists it. */
    private record Tab(String name, String link, boolean visible) {}

    private Workbook(ZipFile zip, Texts texts) {
        this.zip = zip;
        this.entries = Collections.list(zip.getEntries());
        this.texts = texts;
    }

    static Contents read(InputStream in, @Nullable String sheet, LayoutHints layout, Texts texts) throws IOException {
        Origin origin = texts.origin();
        byte[] bytes = InputFile.bounded(in, Runtime.getRuntime().maxMemory() / 8, origin)
                .readAllBytes();
        Map<String, Grid> grids;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            Workbook book = new Workbook(zip, texts);
            book.measure(bytes.length);
            grids = book.grids(sheet);
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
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
    private void measure(int size) throws IOException {
        if (find(BOOK).isEmpty()) {
            throw texts.origin().error("this archive is no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
        }
        long limit = Math.min(Limits.TABLE_BYTES, Limits.ROW_CHARACTERS + (long) Limits.PACKING * size);
        String what = "unpacked bytes (" + Limits.PACKING + " times the file's size)";
        long total = 0;
        byte[] buffer = new byte[InputFile.BUFFER];
        for (ZipArchiveEntry entry : entries) {
            try (InputStream part = zip.getInputStream(entry)) {
                for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
                    total += read;
                    Limits.check((double) total, limit, what, texts.origin());
                }
            }
        }
    }

    private Map<String, Grid> grids(@Nullable String wanted) throws IOException, XMLStreamException {
        List<Tab> tabs = new ArrayList<>();
        boolean from1904 = false;
        try (XmlPart xml = open(find(BOOK).orElseThrow())) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("sheet")) {
                    tabs.add(new Tab(
                            xml.attribute("name"),
                            xml.attribute("id"),
                            xml.attribute("state").matches("|visible")));
                } else if (xml.name().equals("workbookPr")) {
                    from1904 |= xml.attribute("date1904").matches("1|true");
                }
            }
        }
        Worksheet reader = new Worksheet(strings(), styles(), from1904);
        Map<String, String> targets = targets();
        Origin origin = texts.origin();
        Map<String, Grid> grids = new LinkedHashMap<>();
        for (Tab tab : tabs) {
            if (wanted == null ? tab.visible() : Labels.key(wanted).equals(Labels.key(tab.name()))) {
                Grid grid = new Grid(texts, origin.file() + (tabs.size() > 1 ? "[" + tab.name() + "]" : ""));
                try (XmlPart xml = open(find(Pattern.quote(targets.getOrDefault(tab.link(), "")))
                        .orElseThrow())) {
                    reader.read(xml, grid);
                }
                grids.put(tab.name(), grid);
            }
        }
        if (wanted != null && grids.isEmpty()) {
            List<String> names = tabs.stream().map(Tab::name).toList();
            throw origin.error("sheet is \"" + wanted + "\", which is " + Labels.noneOf(wanted, names));
        }
        return grids;
    }

    /** How the name of each linked part ends. */
    private Map<String, String> targets() throws IOException, XMLStreamException {
        Map<String, String> targets = new HashMap<>();
        try (XmlPart xml = open(find(BOOK + "\\.rels").orElseThrow())) {
            while (xml.nextWithin(0)) {
                targets.put(xml.attribute("Id"), xml.attribute("Target").replaceFirst("^[./]+", ""));
            }
        }
        return targets;
    }

    private List<String> strings() throws IOException, XMLStreamException {
        List<String> strings = new ArrayList<>();
        Optional<ZipArchiveEntry> part = find("sharedStrings\\d*\\.xml");
        if (part.isPresent()) {
            try (XmlPart xml = open(part.get())) {
                while (xml.nextWithin(0)) {
                    if (xml.name().equals("si")) {
                        String text = RichText.read(xml);
                        texts.budget().bytes(50 + 2L * text.length());
                        strings.add(text);
                    }
                }
            }
        }
        return strings;
    }

    private List<CellStyle> styles() throws IOException, XMLStreamException {
        Optional<ZipArchiveEntry> part = find("styles\\d*\\.xml");
        if (part.isEmpty()) {
            return List.of();
        }
        try (XmlPart xml = open(part.get())) {
            return CellStyle.read(xml, texts.budget());
        }
    }

    /** The part whose name ends like the pattern. */
    private Optional<ZipArchiveEntry> find(String pattern) {
        Pattern name = Pattern.compile("(?i)(?:.*/)?" + pattern);
        return entries.stream()
                .filter(entry -> name.matcher(entry.getName()).matches())
                .findFirst();
    }

    private XmlPart open(ZipArchiveEntry entry) throws IOException, XMLStreamException {
        return new XmlPart(new BufferedInputStream(zip.getInputStream(entry), InputFile.BUFFER), texts.origin());
    }

    private static long numbers(Grid grid) {
        return IntStream.range(0, grid.size())
                .mapToLong(row -> IntStream.range(1, grid.length(row))
                        .filter(column -> grid.kind(row, column) == CellKind.NUMBER)
                        .count())
                .sum();
    }
}
