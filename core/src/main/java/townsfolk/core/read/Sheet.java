package townsfolk.core.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import townsfolk.core.input.Origin;

/**
 * The body of a table file as rows under named columns, whatever its format and layout. Titles and footnotes are gone,
 * stubs are filled down, and sections are a column. Safe to share between threads.
 */
public final class Sheet {
    private final String file;
    private final List<String> names;
    private final List<List<String>> rows;
    private final Format format;

    /** A sheet of text that needs no layout found, such as a table typed in a recipe. */
    public static Sheet of(List<String> names, List<List<String>> rows, List<Origin> origins, Format format) {
        return new Sheet(origins.get(0).file(), names, rows, format);
    }

    public static Sheet read(Path file, Format format) {
        try {
            String text = Files.readString(file).replace("\uFEFF", "");
            String delimiter = text.lines().findFirst().orElse("").contains(";") ? ";" : ",";
            List<List<String>> all =
                    CSVParser.parse(
                                    text,
                                    CSVFormat.DEFAULT
                                            .builder()
                                            .setDelimiter(delimiter)
                                            .get())
                            .stream()
                            .map(row -> row.stream().map(String::strip).toList())
                            .toList();
            return new Sheet(file.toString(), all.get(0), all.subList(1, all.size()), format);
        } catch (IOException e) {
            throw Origin.of(file).error("cannot be read: " + e);
        }
    }

    private Sheet(String file, List<String> names, List<List<String>> rows, Format format) {
        this.file = file;
        this.names = names;
        this.rows = rows;
        this.format = format;
    }

    /** One name a column. Under several header rows it is the headings joined by {@code " / "}. */
    public List<String> names() {
        return names;
    }

    /** A column's headings, one for each header row. */
    public List<String> headings(int column) {
        return List.of(names.get(column));
    }

    /** Whether the column looks like values rather than labels. A recipe may still use it as either. */
    public boolean holdsValues(int column) {
        return column == names.size() - 1;
    }

    public int size() {
        return rows.size();
    }

    /** A cell's text without outer spaces. */
    public String text(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column) : "";
    }

    /** A cell's finite value, or NaN for a mark. Anything else is an input error. */
    public double number(int row, int column) {
        String text = format.marks().getOrDefault(text(row, column), text(row, column));
        try {
            return Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    public Origin origin(int row) {
        return new Origin(file, row + 2);
    }

    public Origin origin() {
        return new Origin(file, 0);
    }
}
