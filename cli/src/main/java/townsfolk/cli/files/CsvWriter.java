package townsfolk.cli.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    private static final int COMBINATIONS = 4096;
    private static final byte[] BLANK = {','};
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n]|^[=@\\s]|^[+-](?![\\d.]+$)|\\s$");
    /** The library's own rule for when to quote lets formulas through. */
    private static final CSVFormat QUOTED =
            CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();

    private sealed interface Part {}

    private record Figure(Numbers column, double scale) implements Part {}

    /** Neighbouring columns of levels, and the fields of each combination of them that has occurred. */
    private record Words(Levels[] columns, int[] sizes, byte[][] fields) implements Part {
        byte[] at(int row) {
            int combination = 0;
            for (int c = 0; c < columns.length; c++) {
                combination = combination * sizes[c] + columns[c].code(row) + 1;
            }
            if (fields[combination] == null) {
                StringBuilder text = new StringBuilder();
                for (Levels column : columns) {
                    text.append(quoted(column.text(row))).append(',');
                }
                fields[combination] = bytes(text.toString());
            }
            return fields[combination];
        }
    }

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
        Part[] parts = parts(frame.columns());
        for (int row = 0; row < frame.size(); row++) {
            for (Part part : parts) {
                if (part instanceof Words words) {
                    put(words.at(row));
                } else {
                    put((Figure) part, row);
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

    private static Part[] parts(List<Column> columns) {
        List<Part> parts = new ArrayList<>();
        for (int from = 0; from < columns.size(); ) {
            List<Levels> run = new ArrayList<>();
            long combinations = 1;
            while (from < columns.size()
                    && columns.get(from) instanceof Levels next
                    && (run.isEmpty() || combinations * (next.attribute().size() + 1) <= COMBINATIONS)) {
                combinations *= next.attribute().size() + 1;
                run.add(next);
                from++;
            }
            if (run.isEmpty()) {
                Numbers numbers = (Numbers) columns.get(from++);
                parts.add(new Figure(numbers, Math.pow(10, numbers.decimals())));
            } else {
                parts.add(new Words(
                        run.toArray(Levels[]::new),
                        run.stream()
                                .mapToInt(column -> column.attribute().size() + 1)
                                .toArray(),
                        new byte[(int) combinations][]));
            }
        }
        return parts.toArray(Part[]::new);
    }

    /** The same as {@link Numbers#text}, without making a string of the usual numbers. */
    private void put(Figure figure, int row) {
        int decimals = figure.column.decimals();
        double scaled = figure.column.value(row) * figure.scale;
        long whole = (int) scaled == scaled ? (int) scaled : Math.round(scaled);
        if (Double.isNaN(scaled)) {
            put(BLANK);
            return;
        }
        if (whole < -Integer.MAX_VALUE || whole > Integer.MAX_VALUE || decimals < 0) {
            put(bytes(figure.column.text(row) + ","));
            return;
        }
        reserve(LONGEST_NUMBER + decimals);
        if (whole < 0) {
            buffer[used++] = '-';
        }
        putDigits(whole < 0 ? -whole : whole, decimals + 1);
        if (decimals > 0) {
            System.arraycopy(buffer, used - decimals, buffer, used - decimals + 1, decimals);
            buffer[used++ - decimals] = '.';
        }
        buffer[used++] = ',';
    }

    /** Writes a number that fits an int, with zeros in front up to the fewest digits. */
    private void putDigits(long number, int fewest) {
        int digits = 1;
        for (long limit = 10; limit <= number; limit *= 10) {
            digits++;
        }
        byte[] bytes = buffer;
        int start = used;
        used += digits < fewest ? fewest : digits;
        long rest = number;
        for (int at = used - 1; at >= start; at--) {
            // Divides any int by ten, for which the quick compiler would use a slow instruction.
            long tenth = (rest * 0xCCCCCCCDL) >>> 35;
            bytes[at] = (byte) ('0' + rest - 10 * tenth);
            rest = tenth;
        }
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
