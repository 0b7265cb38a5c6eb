package townsfolk.core.population;

import java.util.function.IntUnaryOperator;

/** A column of an attribute's level codes, one byte a row where they fit. Rows start with no level. */
public final class Levels implements Column {
    public static final int NONE = -1;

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
        return (wide.length == 0 ? Byte.toUnsignedInt(narrow[row]) : wide[row]) - 1;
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
        return of(attribute, rows.length, row -> rows[row] < 0 ? NONE : code(rows[row]));
    }

    @Override
    public Levels named(String name) {
        return new Levels(attribute.named(name), size, narrow, wide);
    }
}
