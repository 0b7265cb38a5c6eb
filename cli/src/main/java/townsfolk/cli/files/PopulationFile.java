package townsfolk.cli.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;

/** Reads a CSV file of persons or households, and copies it with one more column. */
public final class PopulationFile {
    private PopulationFile() {}

    /** Every column, with the levels that it holds. An empty value is no level. */
    public static Frame read(Path file) {
        try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, CSVFormat.DEFAULT)) {
            List<CSVRecord> rows = parser.getRecords();
            List<Column> columns = new ArrayList<>();
            for (String name : rows.get(0)) {
                int place = columns.size();
                List<String> values =
                        rows.stream().skip(1).map(row -> row.get(place).strip()).toList();
                Attribute attribute = Attribute.found(
                        name,
                        values.stream()
                                .filter(value -> !value.isEmpty())
                                .distinct()
                                .toList());
                columns.add(Levels.of(attribute, values.size(), row -> attribute.code(values.get(row))));
            }
            return new Frame(rows.size() - 1, columns);
        } catch (IOException | UncheckedIOException e) {
            throw Origin.of(file).error("cannot be read: " + e.getMessage());
        }
    }

    /** Writes the file's rows as they are, each followed by its value of the added column. */
    public static void copyWith(Path file, Levels added, OutputStream out) throws IOException {
        int row = -1;
        for (String line : Files.readAllLines(file)) {
            out.write((line + "," + CsvWriter.quoted(row < 0 ? added.name() : added.text(row)) + "\n")
                    .getBytes(StandardCharsets.UTF_8));
            row++;
        }
    }
}
