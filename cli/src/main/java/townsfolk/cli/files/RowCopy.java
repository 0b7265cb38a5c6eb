package townsfolk.cli.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Levels;
import townsfolk.core.read.RowStream;

/**
 * Streams a population file out again as UTF-8, with one column added or replaced and every other value as it was.
 *
 * @param delimiter chooses what goes between the cells, given the open file
 */
@Internal
public record RowCopy(Path file, @Nullable String encoding, Function<RowStream, Character> delimiter) {
    private static final int BUFFER = 1 << 16;

    /** A new column goes last, and one that is replaced keeps its place. */
    public void write(Levels added, boolean replace, OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        try (RowStream rows = RowStream.open(file, encoding)) {
            char between = delimiter.apply(rows);
            List<String> names = new ArrayList<>(rows.names());
            int place = names.stream().map(Labels::key).toList().indexOf(Labels.key(added.name()));
            if (place >= 0 && !replace) {
                throw rows.origin().error("there is already a column \"" + added.name() + "\".");
            }
            if (place < 0) {
                names.add(added.name());
            }
            names.replaceAll(name -> field(name, between));
            writer.write(String.join(String.valueOf(between), names) + "\n");
            copy(rows, added, place < 0 ? rows.names().size() : place, between, writer);
        }
        writer.flush();
    }

    private void copy(RowStream rows, Levels added, int place, char between, Writer writer) throws IOException {
        char[][] fields = Stream.concat(Stream.of(""), added.attribute().levels().stream())
                .map(level -> (field(level, between) + between).toCharArray())
                .toArray(char[][]::new);
        char[] buffer = new char[BUFFER];
        int used = 0;
        int row = 0;
        int width = rows.names().size();
        for (; row < added.size() && rows.next(); row++) {
            char[] field = fields[added.code(row) + 1];
            int most = 2 * rows.end(width - 1) + 3 * width + field.length;
            if (used + most > buffer.length) {
                writer.write(buffer, 0, used);
                used = 0;
                buffer = most > buffer.length ? new char[most] : buffer;
            }
            used = putCells(rows, 0, place, between, buffer, used);
            System.arraycopy(field, 0, buffer, used, field.length);
            used = putCells(rows, place + 1, width, between, buffer, used + field.length);
            buffer[used - 1] = '\n';
        }
        if (row < added.size() || rows.next()) {
            throw Origin.of(file).error("the file changed while it was being read.");
        }
        writer.write(buffer, 0, used);
    }

    /** Puts some of the row's cells, each followed by the delimiter, and returns where they end. */
    private static int putCells(RowStream rows, int first, int last, char between, char[] buffer, int from) {
        char[] row = rows.characters();
        int at = from;
        int cell = first;
        while (between == ',' && rows.isBare() && cell < last && hasPlainEnds(row, rows.start(cell), rows.end(cell))) {
            cell++;
        }
        if (cell > first) {
            int length = rows.end(cell - 1) - rows.start(first);
            System.arraycopy(row, rows.start(first), buffer, at, length);
            at += length;
            buffer[at++] = between;
        }
        for (; cell < last; cell++) {
            at = put(row, rows.start(cell), rows.end(cell), between, buffer, at);
            buffer[at++] = between;
        }
        return at;
    }

    private static int put(char[] row, int start, int end, char between, char[] buffer, int at) {
        boolean plain = hasPlainEnds(row, start, end);
        for (int i = start; i < end; i++) {
            plain &= row[i] != between && row[i] != '"' && row[i] >= ' ';
            buffer[at + i - start] = row[i];
        }
        if (plain) {
            return at + end - start;
        }
        String field = field(new String(row, start, end - start), between);
        field.getChars(0, field.length(), buffer, at);
        return at + field.length();
    }

    /** Between other delimiters a comma needs no quotes, as in a decimal number. */
    private static String field(String value, char between) {
        String masked = value.replace(',', '.').replace(between, ',');
        if (between == ',') {
            return CsvWriter.quoted(value);
        }
        return CsvWriter.quoted(masked).equals(masked) ? value : '"' + value.replace("\"", "\"\"") + '"';
    }

    /** Whether nothing at either end of a value could call for quotes. */
    private static boolean hasPlainEnds(char[] row, int start, int end) {
        if (start == end) {
            return true;
        }
        char first = row[start];
        boolean negative = first == '-' && end > start + 1;
        for (int i = start + 1; negative && i < end; i++) {
            negative = row[i] == '.' || (row[i] >= '0' && row[i] <= '9');
        }
        return (negative || (first >= '0' && first != '=' && first != '@')) && row[end - 1] > ' ';
    }
}
