package townsfolk.core.read.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;

/**
 * Streams the rows of delimited text (RFC 4180, and the looser forms that offices write). A row's cells lie in one
 * reused buffer: a string for each, as Commons CSV makes, would be most of the cost of a large file.
 */
public final class DelimitedReader implements AutoCloseable {
    private final TextDecoder in;
    private final String file;
    private final char delimiter;
    private final Comments comments;
    private final char[] buffer = new char[InputFile.BUFFER];
    private int position;
    private int limit;
    private int nextLine = 1;
    private int line;
    private char[] row = new char[256];
    private int length;
    private int[] ends = new int[16];
    private int size;
    private boolean bare;

    DelimitedReader(TextDecoder in, @Nullable String given, Origin origin) throws IOException {
        this.in = in;
        this.file = origin.file();
        for (int read = 0; read >= 0 && limit < buffer.length; ) {
            read = in.read(buffer, limit, buffer.length - limit);
            limit += Math.max(read, 0);
        }
        String sample = new String(buffer, 0, limit);
        if (sample.indexOf(0) >= 0) {
            in.close();
            throw origin.error("this is not text. Tables are read from delimited text, .xlsx, .px and JSON-stat.");
        }
        // Excel takes the delimiter from a first line such as "sep=;".
        boolean hint = sample.startsWith("sep=") && (sample.startsWith("\r", 5) || sample.startsWith("\n", 5));
        position = hint ? 5 : 0;
        delimiter = given != null
                ? Delimiter.named(given, origin)
                : hint ? sample.charAt(4) : Delimiter.of(Comments.withoutComments(sample));
        comments = new Comments(sample, delimiter);
    }

    /** Opens a file of any length. */
    public static DelimitedReader open(Path file, @Nullable String encoding) {
        Origin origin = Origin.of(file);
        try {
            InputStream in = InputFile.open(file, Long.MAX_VALUE);
            if (InputFile.startsWith(in, 'P', 'K', 3, 4) || InputFile.startsWith(in, 'P', 'A', 'R', '1', 0x15)) {
                in.close();
                throw origin.error("this is a workbook, an archive or Parquet, and rows of people are read from"
                        + " delimited text. Save it as CSV, gzipped or not.");
            }
            return new DelimitedReader(new TextDecoder(in, encoding, origin), null, origin);
        } catch (IOException e) {
            throw InputFile.failure(origin, e);
        }
    }

    /** Moves to the next row, which is one empty cell for an empty line. False at the end of the file. */
    public boolean next() {
        while (peek() == '#' && skipComment()) {
            nextLine++;
        }
        line = nextLine;
        length = 0;
        size = 0;
        bare = delimiter == ',';
        if (peek() < 0) {
            return false;
        }
        while (true) {
            plainRun();
            int c = take();
            if (c == delimiter) {
                endCell();
                append(delimiter);
            } else if (c == '\n' || c == '\r' || c < 0) {
                if (c == '\r' && peek() == '\n') {
                    position++;
                }
                nextLine++;
                endCell();
                return true;
            } else if (c == '"' && onlySpacesSoFar()) {
                quoted();
            } else {
                bare &= c != '"';
                append((char) c);
            }
        }
    }

    /** The number of cells in the row. */
    public int size() {
        return size;
    }

    /** A cell as written, without its quotes. */
    public String text(int cell) {
        return new String(row, start(cell), end(cell) - start(cell));
    }

    /** The line on which the row starts. */
    public Origin origin() {
        return new Origin(file, line);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw InputFile.failure(origin(), e);
        }
    }

    public boolean isBare() {
        return bare;
    }

    public char delimiter() {
        return delimiter;
    }

    /** The lines so far that were skipped as comments, in words, or an empty text. */
    public String commentsBelow(int line) {
        return comments.below(line);
    }

    Comments comments() {
        return comments;
    }

    public int line() {
        return line;
    }

    public char[] characters() {
        return row;
    }

    public int start(int cell) {
        return cell == 0 ? 0 : ends[cell - 1] + 1;
    }

    public int end(int cell) {
        return ends[cell];
    }

    /** Looks at the whole line before any of it is taken, since a comment's quotes need not be closed. */
    private boolean skipComment() {
        int count = 0;
        while ((position + count < limit || fill()) && "\r\n".indexOf(buffer[position + count]) < 0) {
            count++;
        }
        String text = new String(buffer, position, count);
        if (comments.isCommentedHeader(text)) {
            position++;
            return false;
        }
        if (count == buffer.length || !comments.skips(text, nextLine)) {
            return false;
        }
        position += count;
        if (take() == '\r' && peek() == '\n') {
            position++;
        }
        return true;
    }

    /** Copies buffered cells up to the next quote or line end, as far as the row has room. */
    private void plainRun() {
        int shift = length - position;
        int stop = Math.min(limit, row.length - shift);
        int at = position;
        int cells = size;
        for (; at < stop; at++) {
            char c = buffer[at];
            if (c == delimiter && cells < ends.length) {
                ends[cells++] = at + shift;
            } else if (c <= '"' || c == delimiter) {
                break;
            }
        }
        System.arraycopy(buffer, position, row, length, at - position);
        length = at + shift;
        position = at;
        size = cells;
    }

    private void quoted() {
        length = start(size);
        bare = false;
        int opened = nextLine;
        int c = take();
        for (; c >= 0 && (c != '"' || peek() == '"'); c = take()) {
            position += c == '"' ? 1 : 0;
            nextLine += c == '\n' || (c == '\r' && peek() != '\n') ? 1 : 0;
            append((char) c);
        }
        int after = peek();
        if (c < 0 || (nextLine > opened && after > ' ' && after != delimiter)) {
            throw new Origin(file, opened).error("a quote is opened here and not closed.");
        }
    }

    private boolean onlySpacesSoFar() {
        for (int i = length - 1; i >= start(size); i--) {
            if (row[i] != ' ') {
                return false;
            }
        }
        return true;
    }

    private void append(char c) {
        if (length == row.length) {
            row = Arrays.copyOf(row, grown(length));
        }
        row[length++] = c;
    }

    private void endCell() {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, grown(size));
        }
        ends[size++] = length;
    }

    private int grown(int capacity) {
        Limits.check(capacity + 1, Limits.ROW_CHARACTERS, "characters in one row", origin());
        return Math.min(2 * capacity, Limits.ROW_CHARACTERS);
    }

    private int take() {
        return position < limit || fill() ? buffer[position++] : -1;
    }

    private int peek() {
        return position < limit || fill() ? buffer[position] : -1;
    }

    /** Reads on, behind what has not been taken yet. False if nothing came. */
    private boolean fill() {
        try {
            int kept = limit - position;
            System.arraycopy(buffer, position, buffer, 0, kept);
            position = 0;
            limit = kept + Math.max(0, in.read(buffer, kept, buffer.length - kept));
            return limit > kept;
        } catch (IOException e) {
            throw InputFile.failure(new Origin(file, 0), e);
        }
    }
}
