package townsfolk.core.read.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.read.labels.Units;
import townsfolk.core.read.layout.Body;
import townsfolk.core.read.layout.Field;
import townsfolk.core.read.layout.Grid;
import townsfolk.core.read.layout.GridLayout;
import townsfolk.core.read.layout.LayoutHints;
import townsfolk.core.read.layout.Reshape;
import townsfolk.core.read.layout.Texts;

/** Reads delimited text, with the conventions that Eurostat's TSV and SDMX-CSV add to it. */
public final class DelimitedTable {
    private DelimitedTable() {}

    static Contents read(TextDecoder text, @Nullable String delimiter, LayoutHints layout, Texts texts)
            throws IOException {
        DelimitedReader reader = new DelimitedReader(text, delimiter, texts.origin());
        Grid grid = grid(reader, texts, Integer.MAX_VALUE);
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("format", "delimited text");
        facts.put("encoding", text.encoding());
        facts.put("delimiter", reader.delimiter() == '\t' ? "tab" : String.valueOf(reader.delimiter()));
        if (!reader.commentsBelow(0).isEmpty()) {
            facts.put("comments", reader.commentsBelow(0));
        }
        Body body = new GridLayout(grid, layout).read(facts);
        List<String> names = body.names();
        Map<String, Double> marks = Map.of();
        if (names.get(0).matches("[\\w,]+\\\\\\w+")) {
            facts.put("format", "Eurostat TSV");
            body = withDecimalPoints(eurostat(body, texts), texts);
        } else if (Sdmx.matches(names)) {
            facts.put("format", "SDMX-CSV");
            body = Sdmx.read(body, texts, facts);
            marks = Map.of("NaN", Double.NaN);
            // The standard lets the decimal mark follow the locale, and then the delimiter does too.
            body = reader.delimiter() == ',' ? withDecimalPoints(body, texts) : body;
        }
        thousands(body, texts).or(reader.comments()::thousands).ifPresent(unit -> facts.put(Units.THOUSANDS, unit));
        return new Contents(texts, body, reader.delimiter() == ',', marks, facts);
    }

    public static Grid grid(DelimitedReader reader, Texts texts, int rows) {
        Grid grid = new Grid(texts, reader.origin().file());
        while (grid.size() < rows && reader.next()) {
            for (int cell = 0; cell < reader.size(); cell++) {
                add(grid, reader.characters(), reader.start(cell), reader.end(cell));
            }
            grid.endRow(reader.line());
        }
        return grid;
    }

    private static void add(Grid grid, char[] row, int start, int end) {
        int from = start;
        while (from < end && Texts.isSpace(row[from])) {
            from++;
        }
        // ="01001" keeps a spreadsheet from dropping the zero.
        boolean guarded = end - from > 3
                && row[from] == '='
                && row[from + 1] == '"'
                && row[end - 1] == '"'
                && Character.isDigit(row[from + 2]);
        int code = guarded
                ? grid.texts().code(row, from + 2, end - 1)
                : grid.texts().code(row, from, end);
        grid.add(code, from - start);
    }

    /** The first header reads {@code sex,age,geo\TIME_PERIOD}: the packed dimensions, then the one across. */
    private static Body eurostat(Body body, Texts texts) {
        String[] header = body.names().get(0).split("\\\\", 2);
        List<String> names = List.of(header[0].split(",", -1));
        List<Field> fields = new ArrayList<>(body.fields());
        fields.subList(1, fields.size()).replaceAll(field -> new Field(field.name(), Field.Role.VALUE, field.codes()));
        Body wide = new Body(fields, List.of(header[1]), body.size(), body.origins());
        return Reshape.split(wide, texts, 0, text -> text.split(",", names.size()), names);
    }

    private static Body withDecimalPoints(Body body, Texts texts) {
        for (Field field : body.fields(Field.Role.VALUE)) {
            IntStream.range(0, body.size()).map(field::code).forEach(texts::markTyped);
        }
        return body;
    }

    /** The unit of a long table that gives thousands in every row. SDMX gives it as a power of ten. */
    private static Optional<String> thousands(Body body, Texts texts) {
        return body.fields().stream()
                .filter(field -> body.size() > 0 && field.role() != Field.Role.VALUE)
                .filter(field -> field.name().equals("UNIT_MULT")
                        ? texts.text(field.code(0)).matches("3(:.*)?")
                        : Units.isThousands(texts.text(field.code(0))))
                .filter(field -> IntStream.range(0, body.size()).allMatch(row -> field.code(row) == field.code(0)))
                .map(field -> field.name() + " " + texts.text(field.code(0)))
                .findFirst();
    }
}
