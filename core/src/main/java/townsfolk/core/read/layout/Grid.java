package townsfolk.core.read.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import townsfolk.core.input.Origin;
import townsfolk.core.read.labels.CellKind;

/** The cells of a text file or worksheet, before any layout is known. Blank rows are kept only as gaps. */
public final class Grid {
    private static final int START = 0;
    private static final int LINE = 1;
    private static final int INDENT = 2;
    private static final int STRIDE = 3;

    private final Texts texts;
    private final String file;
    private final BitSet gaps = new BitSet();
    private final BitSet spaced = new BitSet();
    private final Map<Long, Integer> merged = new HashMap<>();
    private int[] cells = new int[1024];
    private int[] rows = new int[256 * STRIDE];
    private int cellCount;
    private int size;
    private boolean blank = true;

    public Grid(Texts texts, String file) {
        this.texts = texts;
        this.file = file;
    }

    /** Adds a cell to the row being built; {@code spaces} is how far it was indented. */
    public void add(int code, int spaces) {
        if (cellCount == cells.length) {
            cells = Arrays.copyOf(cells, 2 * cellCount);
        }
        cells[cellCount++] = code;
        if (code != Texts.BLANK) {
            if (blank) {
                rows[size * STRIDE + INDENT] = spaces;
                texts.markIndent(code, spaces);
            } else if (spaces == 1) {
                spaced.set(size);
            }
            blank = false;
        }
    }

    public void endRow(int line) {
        texts.budget().cells(Math.max(1, cellCount - rows[size * STRIDE + START]));
        texts.budget().bytes(12L * STRIDE);
        if (blank) {
            cellCount = rows[size * STRIDE + START];
            gaps.set(size);
            return;
        }
        rows[size++ * STRIDE + LINE] = line;
        if (size * STRIDE == rows.length) {
            rows = Arrays.copyOf(rows, 2 * rows.length);
        }
        rows[size * STRIDE + START] = cellCount;
        blank = true;
    }

    /** Notes that a cell reaches down over some lines, all of which have been added. */
    public void merge(int column, int firstLine, int lastLine) {
        int top = 0;
        for (int step = Integer.highestOneBit(size); step > 0; step /= 2) {
            top += top + step < size && line(top + step) <= firstLine ? step : 0;
        }
        for (int row = top + 1; row < size && line(top) == firstLine && line(row) <= lastLine && column >= 0; row++) {
            texts.budget().bytes(80);
            merged.put((long) column << Integer.SIZE | row, code(top, column));
        }
    }

    /** A label holds for all the rows that its merged cell reaches, whereas a figure counts once. */
    int label(int row, int column) {
        int code = code(row, column);
        return code != Texts.BLANK || merged.isEmpty()
                ? code
                : merged.getOrDefault((long) column << Integer.SIZE | row, Texts.BLANK);
    }

    public Texts texts() {
        return texts;
    }

    public int size() {
        return size;
    }

    int code(int row, int column) {
        return column < length(row) ? cells[rows[row * STRIDE + START] + column] : Texts.BLANK;
    }

    public String text(int row, int column) {
        return texts.text(code(row, column));
    }

    public CellKind kind(int row, int column) {
        return texts.kind(code(row, column));
    }

    boolean has(int row, int column) {
        return code(row, column) != Texts.BLANK;
    }

    /** The number of cells written, blank or not. */
    public int length(int row) {
        return rows[(row + 1) * STRIDE + START] - rows[row * STRIDE + START];
    }

    /** The first column that is not blank. */
    int first(int row) {
        int column = 0;
        while (!has(row, column)) {
            column++;
        }
        return column;
    }

    /** The number of cells up to the last that is not blank. */
    public int width(int row) {
        int width = length(row);
        while (!has(row, width - 1)) {
            width--;
        }
        return width;
    }

    int filled(int row) {
        int filled = 0;
        for (int column = length(row) - 1; column >= 0; column--) {
            filled += has(row, column) ? 1 : 0;
        }
        return filled;
    }

    boolean gapBefore(int row) {
        return gaps.get(row);
    }

    /** Whether a delimiter is followed by a space, as a comma in a sentence is. */
    boolean spaced(int row) {
        return spaced.get(row);
    }

    int indent(int row) {
        return rows[row * STRIDE + INDENT];
    }

    public int line(int row) {
        return rows[row * STRIDE + LINE];
    }

    Origin origin(int row) {
        return new Origin(file, line(row));
    }

    Origin origin() {
        return new Origin(file, 0);
    }
}
