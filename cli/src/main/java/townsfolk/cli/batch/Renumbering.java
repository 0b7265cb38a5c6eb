package townsfolk.cli.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import townsfolk.cli.files.CsvWriter;

/** Copies the rows of a region's CSV file with new ids. It works on bytes, as nearly all of them stay as they are. */
final class Renumbering {
    static final long NO_ID = -1;
    private static final int MOST_DIGITS = 12;

    private final InputStream in;
    private final String region;
    private byte[] buffer = new byte[1 << 16];
    private int limit;
    /** The current cell lies between these, and {@code buffer[end]} is the comma or line end after it. */
    private int start;

    private int end = -1;
    private byte[] row = new byte[1 << 10];
    private int length;

    Renumbering(InputStream in, String region) {
        this.in = in;
        this.region = region;
    }

    /** The first line, to be taken before the rows. */
    String header() throws IOException {
        List<String> cells = new ArrayList<>();
        while ((cells.isEmpty() || buffer[end] != '\n') && nextCell()) {
            cells.add(cell());
        }
        return String.join(",", cells);
    }

    /**
     * Adds each column's offset to its ids, and the region to each row.
     *
     * @param kept the columns that stay as they are, and whose new ids go at the end of the row, in the same order
     * @return the highest id read in each column
     */
    long[] copy(long[] offsets, BitSet kept, OutputStream out) throws IOException {
        byte[] ending = (CsvWriter.quoted(region) + "\n").getBytes(StandardCharsets.UTF_8);
        long[] highest = new long[offsets.length];
        StringBuilder added = new StringBuilder();
        int column = 0;
        while (nextCell()) {
            String raised = null;
            if (offsets[column] != NO_ID) {
                long id = number();
                // An id that is no plain number, as a loaded population may have, gets the region in front.
                raised = start == end ? "" : id > 0 ? Long.toString(id + offsets[column]) : prefixed();
                highest[column] = Math.max(highest[column], id);
            }
            if (kept.get(column)) {
                added.append(raised).append(',');
            }
            if (raised == null || kept.get(column)) {
                put(buffer, start, end);
            } else {
                put(raised);
            }
            row[length++] = ',';
            column++;
            if (buffer[end] == '\n') {
                put(added.toString());
                put(ending, 0, ending.length);
                out.write(row, 0, length);
                added.setLength(0);
                length = 0;
                column = 0;
            }
        }
        return highest;
    }

    private boolean nextCell() throws IOException {
        start = ++end;
        for (boolean quoted = false; end < limit || refill(); end++) {
            byte next = buffer[end];
            if (next == '"') {
                quoted = !quoted;
            } else if (!quoted && (next == ',' || next == '\n')) {
                return true;
            }
        }
        return false;
    }

    private boolean refill() throws IOException {
        end -= start;
        buffer = Arrays.copyOfRange(buffer, start, start + Math.max(buffer.length, 2 * end));
        start = 0;
        limit = end + in.readNBytes(buffer, end, buffer.length - end);
        return limit > end;
    }

    /** The cell as a number that was written without leading zeros, or else 0. */
    private long number() {
        long number = 0;
        for (int i = start; i < end; i++) {
            if (buffer[i] < (i == start ? '1' : '0') || buffer[i] > '9' || i - start == MOST_DIGITS) {
                return 0;
            }
            number = 10 * number + buffer[i] - '0';
        }
        return number;
    }

    private String prefixed() {
        String cell = cell();
        String id = cell.startsWith("\"") ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell;
        return CsvWriter.quoted(Job.folderOf(region) + ":" + id);
    }

    private String cell() {
        return new String(buffer, start, end - start, StandardCharsets.UTF_8);
    }

    private void put(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        put(bytes, 0, bytes.length);
    }

    /** Leaves room for a comma. */
    private void put(byte[] bytes, int from, int to) {
        if (length + to - from >= row.length) {
            row = Arrays.copyOf(row, 2 * (length + to - from));
        }
        System.arraycopy(bytes, from, row, length, to - from);
        length += to - from;
    }
}
