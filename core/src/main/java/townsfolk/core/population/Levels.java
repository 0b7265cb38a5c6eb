package townsfolk.core.population;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import townsfolk.core.Internal;

/** A column of an attribute's level codes, one byte a row where they fit. Rows start with no level. */
public final class Levels implements Column {
    public static final int NONE = -1;

    /** Shifting by this gives -1 for a negative number and 0 for any other, without a branch. */
    private static final int SIGN = Integer.SIZE - 1;

    private final Attribute attribute;
    private final int size;
    // Codes are stored plus one, in whichever array is not empty.
    private final byte[] narrow;
    private final int[] wide;

    public Levels(Attribute attribute, int size) {
        this(attribute, size, new byte[attribute.size() < 256 ? size : 0], new int[attribute.size() < 256 ? 0 : size]);
    }

    private Levels(Attribute attribute, int size, byte[] narrow, int[] wide) {
        this.attribute = attribute;
        this.size = size;
        this.narrow = narrow;
        this.wide = wide;
    }

    public static Levels of(Attribute attribute, int size, IntUnaryOperator codeOfRow) {
        Levels column = new Levels(attribute, size);
        for (int row = 0; row < size; row++) {
            column.set(row, codeOfRow.applyAsInt(row));
        }
        return column;
    }

    public Attribute attribute() {
        return attribute;
    }

    public int code(int row) {
        return (wide.length == 0 ? narrow[row] & 0xff : wide[row]) - 1;
    }

    /** Every row's code. This and the methods below take a whole column in one loop, which is many times as fast. */
    @Internal
    public int[] codes() {
        int[] codes = new int[size];
        for (int row = 0; row < codes.length; row++) {
            codes[row] = code(row);
        }
        return codes;
    }

    /**
     * Splits each row's cell into so many parts by this column. A row in cell or part -1 ends up in cell -1.
     *
     * @param partOfCode the part of each code, after that of no level
     */
    @Internal
    public void subdivide(int[] cells, int[] partOfCode, int parts) {
        byte[] bytes = narrow;
        for (int row = 0; row < bytes.length; row++) {
            int part = partOfCode[bytes[row] & 0xff];
            int cell = cells[row];
            cells[row] = (cell * parts + part) | ((cell | part) >> SIGN);
        }
        for (int row = 0; row < wide.length; row++) {
            int part = partOfCode[wide[row]];
            cells[row] = (cells[row] * parts + part) | ((cells[row] | part) >> SIGN);
        }
    }

    /** Adds to each of the sums its row's code, counted from that of no level, times a factor. */
    @Internal
    public void addCodes(int[] rows, int factor, int[] sums) {
        for (int i = 0; i < rows.length; i++) {
            sums[i] += (code(rows[i]) + 1) * factor;
        }
    }

    /** Whether any row has no level. */
    @Internal
    public boolean hasGaps() {
        for (byte code : narrow) {
            if (code == 0) {
                return true;
            }
        }
        return IntStream.of(wide).anyMatch(code -> code == 0);
    }

    /** The same codes in a column that can be changed on its own. */
    @Internal
    public Levels copy() {
        return new Levels(attribute, size, narrow.clone(), wide.clone());
    }

    /** The whole number in a row of a range attribute. */
    public int number(int row) {
        return attribute.number(code(row));
    }

    public void set(int row, int code) {
        if (wide.length == 0) {
            narrow[row] = (byte) (code + 1);
        } else {
            wide[row] = code + 1;
        }
    }

    @Override
    public String name() {
        return attribute.name();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String text(int row) {
        int code = code(row);
        return code == NONE ? "" : attribute.levels().get(code);
    }

    @Override
    public Levels select(int[] rows) {
        Levels chosen = new Levels(attribute, rows.length);
        byte[] bytes = chosen.narrow;
        for (int row = 0; row < bytes.length; row++) {
            bytes[row] = rows[row] < 0 ? 0 : narrow[rows[row]];
        }
        for (int row = 0; row < chosen.wide.length; row++) {
            chosen.wide[row] = rows[row] < 0 ? 0 : wide[rows[row]];
        }
        return chosen;
    }

    @Override
    public Levels named(String name) {
        return new Levels(attribute.named(name), size, narrow, wide);
    }
}
