package townsfolk.core.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.Internal;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Origin;
import townsfolk.core.read.formats.DelimitedReader;
import townsfolk.core.read.formats.DelimitedTable;
import townsfolk.core.read.labels.CellKind;
import townsfolk.core.read.layout.Blocks;
import townsfolk.core.read.layout.Grid;
import townsfolk.core.read.layout.LayoutHints;
import townsfolk.core.read.layout.Texts;

/**
 * The rows of a delimited list of any length, such as a population, one at a time. Its header is found as a table's is,
 * blank rows and footnotes are skipped, and every other row must have a cell for each name.
 */
public final class RowStream implements AutoCloseable {
    private static final int SAMPLE = 200;

    private final DelimitedReader reader;
    private final List<String> names;
    private final int headerLine;
    private boolean gap;
    private final List<Origin> blanks = new ArrayList<>();
    private int blanksInside;
    private boolean started;

    public static RowStream open(Path file) {
        return open(file, null);
    }

    /** The same in a given encoding, for a file that has no byte-order mark. */
    @Internal
    public static RowStream open(Path file, @Nullable String encoding) {
        Origin origin = Origin.of(file);
        Grid start;
        try (DelimitedReader reader = DelimitedReader.open(file, encoding)) {
            start = DelimitedTable.grid(reader, new Texts(origin), SAMPLE);
        }
        if (start.size() == 0) {
            throw origin.error("the file is empty.");
        }
        int top = Blocks.find(start, LayoutHints.NONE).get(0).top();
        List<String> names = IntStream.range(0, start.width(top))
                .mapToObj(column -> start.text(top, column))
                .toList();
        return new RowStream(DelimitedReader.open(file, encoding), names, start.line(top));
    }

    private RowStream(DelimitedReader reader, List<String> names, int headerLine) {
        this.reader = reader;
        this.names = names;
        this.headerLine = headerLine;
        boolean more = true;
        while (more && reader.line() < headerLine) {
            more = reader.next();
        }
    }

    public List<String> names() {
        return names;
    }

    @Internal
    public char delimiter() {
        return reader.delimiter();
    }

    /** A cell of the row, without outer spaces. */
    @Internal
    public String text(int cell) {
        return reader.text(cell).strip();
    }

    /** Moves to the next row. False after the last. */
    public boolean next() {
        while (reader.next()) {
            int filled = filled();
            if (filled == 0) {
                gap = true;
                if (started && reader.size() == names.size()) {
                    blanks.add(reader.origin());
                }
            } else if (filled < names.size() && isFootnote()) {
                skipFootnotes();
                return false;
            } else if (reader.size() < names.size() || filled > names.size()) {
                throw ragged(reader.origin(), reader.size());
            } else {
                gap = false;
                started = true;
                blanksInside = blanks.size();
                return true;
            }
        }
        return false;
    }

    /** The skipped rows so far that stood between others and had a blank cell for each name, as a record of unknowns would. */
    @Internal
    public List<Origin> blankRows() {
        return List.copyOf(blanks.subList(0, blanksInside));
    }

    /** The lines so far below the header that were skipped as comments, in words, or an empty text. */
    @Internal
    public String comments() {
        return reader.commentsBelow(headerLine);
    }

    /** A buffer that holds the row's cells as written, without quotes, until the next row is read. */
    public char[] characters() {
        return reader.characters();
    }

    /** Whether the row had commas and no quotes, so that the buffer holds it as it was written. */
    public boolean isBare() {
        return reader.isBare();
    }

    public int start(int cell) {
        return reader.start(cell);
    }

    public int end(int cell) {
        return reader.end(cell);
    }

    public Origin origin() {
        return reader.origin();
    }

    @Override
    public void close() {
        reader.close();
    }

    /** The number of cells up to the last that is not blank. */
    private int filled() {
        for (int cell = reader.size() - 1; cell >= 0; cell--) {
            for (int at = reader.start(cell); at < reader.end(cell); at++) {
                if (!Texts.isSpace(reader.characters()[at])) {
                    return cell + 1;
                }
            }
        }
        return 0;
    }

    private boolean isFootnote() {
        if (filled() > 1 && reader.size() >= names.size()) {
            return false;
        }
        String text = reader.text(0).strip();
        return CellKind.isNote(text)
                || text.contains(": ")
                || ((gap || reader.size() == 1) && text.split(" ", -1).length > 2);
    }

    /** What looked like a footnote was a broken row if whole rows follow it. */
    private void skipFootnotes() {
        Origin note = reader.origin();
        int cells = filled();
        while (reader.next()) {
            if (filled() >= names.size() && !reader.text(1).startsWith(" ")) {
                throw ragged(note, cells);
            }
        }
    }

    private InputException ragged(Origin origin, int cells) {
        return origin.error("this row has " + cells + (cells == 1 ? " cell" : " cells") + ", but the header has "
                + names.size() + ".");
    }
}
