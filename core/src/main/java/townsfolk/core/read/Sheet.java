package townsfolk.core.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.read.formats.Contents;
import townsfolk.core.read.formats.DeclaredLevel;
import townsfolk.core.read.layout.Body;
import townsfolk.core.read.layout.Field;
import townsfolk.core.read.layout.Headings;
import townsfolk.core.read.layout.Reshape;
import townsfolk.core.read.layout.Texts;

/**
 * The body of a table file as rows under named columns, whatever its format and layout. Titles and footnotes are gone,
 * stubs are filled down, and sections are a column. Safe to share between threads.
 */
public final class Sheet {
    /** The name of the column that {@link #numbered} adds. */
    public static final String ROW_NUMBER = "row number";

    private static final Field NUMBERING = new Field(ROW_NUMBER, Field.Role.LABEL, row -> Texts.BLANK);

    private static final Pattern AROUND_LEVEL = Pattern.compile("^.*(?:(?<! t)/|\\||!!)|\\([^()]*\\)$|_\\d+$|:$");

    private final Origin origin;
    private final Contents contents;
    private final Body body;
    private final List<String> names;
    private final Format format;
    private final List<Headings> headings;
    private final Values values;

    /** A sheet of text that needs no layout found, such as a table typed in a recipe. The last column holds values. */
    public static Sheet of(List<String> names, List<List<String>> rows, List<Origin> origins, Format format) {
        Origin origin = origins.isEmpty() ? new Origin("table", 0) : origins.get(0);
        Texts texts = new Texts(origin);
        List<Field> fields = new ArrayList<>();
        for (String name : names) {
            int column = fields.size();
            int[] codes = rows.stream()
                    .mapToInt(row -> column < row.size() ? texts.code(row.get(column)) : Texts.BLANK)
                    .toArray();
            if (format.decimal() == null) {
                Arrays.stream(codes)
                        .filter(code -> !texts.text(code).contains(","))
                        .forEach(texts::markTyped);
            }
            Field.Role role = column == names.size() - 1 ? Field.Role.VALUE : Field.Role.LABEL;
            fields.add(new Field(name, role, row -> codes[row]));
        }
        Body body = new Body(fields, List.of(""), rows.size(), row -> origins.get(Math.min(row, origins.size() - 1)));
        return shaped(origin, new Contents(texts, body, false, Map.of(), Map.of()), format);
    }

    public static Sheet read(Path file, Format format) {
        return shaped(Origin.of(file), format.reader().read(file), format);
    }

    private static Sheet shaped(Origin origin, Contents contents, Format format) {
        Body body = format.unpivot() ? Reshape.unpivot(contents.body(), contents.texts()) : contents.body();
        for (Format.Split split : format.split()) {
            body = split(body, contents.texts(), split, origin);
        }
        return new Sheet(origin, contents, body, format);
    }

    private static Body split(Body body, Texts texts, Format.Split split, Origin origin) {
        int column = body.names().stream().map(Labels::key).toList().indexOf(Labels.key(split.column()));
        if (column < 0) {
            throw origin.error("split names the column \"" + split.column() + "\", which is "
                    + Labels.noneOf(split.column(), body.names()));
        }
        if (split.at().isEmpty() || split.into().size() < 2) {
            throw origin.error("split needs some text in at, and two or more names in into.");
        }
        Pattern at = Pattern.compile(split.at(), Pattern.LITERAL);
        return Reshape.split(
                body, texts, column, text -> at.split(text, split.into().size()), split.into());
    }

    private Sheet(Origin origin, Contents contents, Body body, Format format) {
        this.origin = origin;
        this.contents = contents;
        this.body = body;
        this.format = format;
        this.names = body.names();
        this.headings = Headings.of(body).stream().filter(Headings::varies).toList();
        this.values = new Values(contents, body, format, origin);
    }

    /** This sheet with a last column that counts its rows from 1, for a file whose rows have no labels. */
    public Sheet numbered() {
        List<Field> fields = new ArrayList<>(body.fields());
        fields.add(NUMBERING);
        return new Sheet(origin, contents, body.with(fields), format);
    }

    /** One name a column. Under several header rows it is the headings that vary, joined by {@code " / "}. */
    public List<String> names() {
        return names;
    }

    /** A column's headings: one for each header row, leaving out rows that are the same for all value columns. */
    public List<String> headings(int column) {
        if (!holdsValues(column) || headings.isEmpty()) {
            return List.of(names.get(column));
        }
        int place = (int) IntStream.range(0, column).filter(this::holdsValues).count();
        return headings.stream().map(row -> row.labels().get(place)).toList();
    }

    /** The level that a column's name ends in: without the path before it, and a unit or column number after it. */
    public String level(int column) {
        String name = names.get(column);
        return Band.parse(name).isPresent()
                ? name
                : AROUND_LEVEL.matcher(name).replaceAll("").strip();
    }

    /** The long form: one row a cell, with its labels and headings, and last its value. */
    public Sheet unpivoted() {
        return format.unpivot() ? this : new Sheet(origin, contents, Reshape.unpivot(body, contents.texts()), format);
    }

    /** Whether the column looks like values rather than labels. A recipe may still use it as either. */
    public boolean holdsValues(int column) {
        return body.fields().get(column).role() == Field.Role.VALUE;
    }

    /** Whether the column holds flags or annotations, which are neither labels nor values. */
    @Internal
    public boolean holdsFlags(int column) {
        return body.fields().get(column).role() == Field.Role.NOTE;
    }

    public int size() {
        return body.size();
    }

    /** A cell's text without outer spaces. */
    public String text(int row, int column) {
        Field field = body.fields().get(column);
        return field.codes() == NUMBERING.codes()
                ? Integer.toString(row + 1)
                : contents.texts().text(field.code(row));
    }

    /** A cell's finite value, or NaN for a mark. Anything else is an input error. */
    public double number(int row, int column) {
        return values.number(row, column);
    }

    /** Whether a cell is blank or a mark, even one that stands for a number. */
    public boolean isMark(int row, int column) {
        return values.isMark(body.fields().get(column).code(row));
    }

    /** How the file was read, by topic: its format, encoding, the lines of its header and so on. */
    public Map<String, String> facts() {
        return Collections.unmodifiableMap(contents.facts());
    }

    /** What the file itself says of the label in a cell, as PC-Axis and JSON-stat can. */
    @Internal
    public DeclaredLevel declared(int row, int column) {
        return contents.declared()
                .getOrDefault(names.get(column), any -> DeclaredLevel.NOTHING)
                .apply(row);
    }

    /** By how many spaces the label in a cell was last indented at the start of a row. */
    @Internal
    public int indent(int row, int column) {
        return contents.texts().indent(body.fields().get(column).code(row));
    }

    /** What a workbook divides a cell's number by to show it, and so what a unit in its title has allowed for. Mostly 1. */
    @Internal
    public double divisor(int row, int column) {
        return contents.texts().divisor(body.fields().get(column).code(row));
    }

    public Origin origin(int row) {
        return body.origins().apply(row);
    }

    public Origin origin() {
        return origin;
    }
}
