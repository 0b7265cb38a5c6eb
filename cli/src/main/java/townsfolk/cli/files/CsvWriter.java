package townsfolk.cli.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import townsfolk.core.Internal;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;

/** Writes a frame as UTF-8 CSV. Each level is encoded once, so that a row costs little more than copying its bytes. */
public final class CsvWriter {
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_NUMBER = 20;
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n]|^[=@\\s]|^[+-](?![\\d.]+$)|\\s$");
    /** The library's own rule for when to quote lets formulas through. */
    private static final CSVFormat QUOTED =
            CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();

    private final OutputStream out;
    private byte[] buffer = new byte[2 * BUFFER];
    private int used;

    private CsvWriter(OutputStream out) {
        this.out = out;
    }

    public static void write(Frame frame, OutputStream out) throws IOException {
        new CsvWriter(out).writeAll(frame);
    }

    /** A value as a CSV field. It is quoted where it holds a separator or could pass for a formula, and never changed. */
    public static String quoted(String value) {
        return NEEDS_QUOTES.matcher(value).find() ? QUOTED.format(value) : value;
    }

    /** A row of values, with its line end. */
    @Internal
    public static String line(List<String> values) {
        return values.stream().map(CsvWriter::quoted).collect(Collectors.joining(",", "", "\n"));
    }

    private void writeAll(Frame frame) throws IOException {
        put(bytes(line(frame.names())));
        Column[] columns = frame.columns().toArray(Column[]::new);
        byte[][][] fields = Stream.of(columns).map(CsvWriter::fields).toArray(byte[][][]::new);
        for (int row = 0; row < frame.size(); row++) {
            for (int c = 0; c < columns.length; c++) {
                if (columns[c] instanceof Levels levels) {
                    put(fields[c][levels.code(row) + 1]);
                } else {
                    put((Numbers) columns[c], row);
                }
            }
            buffer[used - 1] = '\n';
            if (used > BUFFER) {
                out.write(buffer, 0, used);
                used = 0;
            }
        }
        out.write(buffer, 0, used);
    }

    /** The field of no level and of each level, with the comma after it. */
    private static byte[][] fields(Column column) {
        Stream<String> labels = column instanceof Levels levels ? levels.attribute().levels().stream() : Stream.empty();
        return Stream.concat(Stream.of(""), labels)
                .map(label -> bytes(quoted(label) + ","))
                .toArray(byte[][]::new);
    }

    private void put(Numbers column, int row) {
        double value = column.value(row);
        if (column.decimals() > 0 || !(value >= 0)) {
            put(bytes(column.text(row) + ","));
            return;
        }
        reserve(LONGEST_NUMBER);
        long rest = Math.round(value);
        int digits = 1;
        for (long shorter = rest / 10; shorter > 0; shorter /= 10) {
            digits++;
        }
        for (int i = digits - 1; i >= 0; i--, rest /= 10) {
            buffer[used + i] = (byte) ('0' + rest % 10);
        }
        used += digits;
        buffer[used++] = ',';
    }

    private void put(byte[] field) {
        reserve(field.length);
        System.arraycopy(field, 0, buffer, used, field.length);
        used += field.length;
    }

    private void reserve(int length) {
        if (used + length > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * (used + length));
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
