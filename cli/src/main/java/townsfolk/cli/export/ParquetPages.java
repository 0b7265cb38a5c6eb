package townsfolk.cli.export;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import townsfolk.core.population.Column;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;

/**
 * Some rows of a column in Parquet's encodings, before compression.
 *
 * @param entries the size of the dictionary; with none, the data page holds the values themselves
 * @param data which rows have a value, and then those values or their places in the dictionary
 */
record ParquetPages(int entries, byte[] dictionary, byte[] data) {
    static ParquetPages of(Column column, ValueType type, int from, int to) {
        IntPredicate present = column instanceof Levels levels
                ? row -> levels.code(row) >= 0
                : row -> !Double.isNaN(((Numbers) column).value(row));
        int[] rows = IntStream.range(from, to).filter(present).toArray();
        ByteArrayOutputStream defined = new ByteArrayOutputStream();
        runOf(to - from, defined);
        defined.writeBytes(bits(to - from, i -> present.test(from + i)));
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        data.writeBytes(littleEndian(defined.size(), Integer.BYTES));
        data.writeBytes(defined.toByteArray());
        ByteArrayOutputStream dictionary = new ByteArrayOutputStream();
        int entries = 0;
        if (type == ValueType.BOOLEAN) {
            data.writeBytes(bits(rows.length, i -> column.text(rows[i]).equals("true")));
        } else if (column instanceof Levels levels && rows.length > 0) {
            entries = encode(levels, type, rows, dictionary, data);
        } else {
            IntStream.of(rows).forEach(row -> plain(column.text(row), type, data));
        }
        return new ParquetPages(entries, dictionary.toByteArray(), data.toByteArray());
    }

    /** The dictionary has the levels that these rows use, in the attribute's order. Codes take whole bytes, which gzip packs best. */
    private static int encode(
            Levels column, ValueType type, int[] rows, ByteArrayOutputStream dictionary, ByteArrayOutputStream data) {
        BitSet used = new BitSet();
        IntStream.of(rows).forEach(row -> used.set(column.code(row)));
        int[] levels = used.stream().toArray();
        IntStream.of(levels).forEach(level -> plain(column.attribute().levels().get(level), type, dictionary));
        int width = levels.length <= 1 << 8 ? 1 : levels.length <= 1 << 16 ? 2 : 3;
        data.write(Byte.SIZE * width);
        runOf(rows.length, data);
        byte[] codes = new byte[eights(rows.length) * Byte.SIZE * width];
        for (int i = 0; i < rows.length; i++) {
            int code = Arrays.binarySearch(levels, column.code(rows[i]));
            for (int b = 0; b < width; b++) {
                codes[i * width + b] = (byte) (code >> (Byte.SIZE * b));
            }
        }
        data.writeBytes(codes);
        return levels.length;
    }

    private static void plain(String value, ValueType type, ByteArrayOutputStream out) {
        if (type == ValueType.TEXT) {
            byte[] text = value.getBytes(StandardCharsets.UTF_8);
            out.writeBytes(littleEndian(text.length, Integer.BYTES));
            out.writeBytes(text);
        } else {
            out.writeBytes(littleEndian(
                    type == ValueType.INTEGER
                            ? Long.parseLong(value)
                            : Double.doubleToLongBits(Double.parseDouble(value)),
                    Long.BYTES));
        }
    }

    /** The header of a bit-packed run: a varint of the number of groups of eight, shifted left over a 1. */
    private static void runOf(int values, ByteArrayOutputStream out) {
        int header = (eights(values) << 1) | 1;
        for (; header > 0x7F; header >>>= 7) {
            out.write((header & 0x7F) | 0x80);
        }
        out.write(header);
    }

    private static byte[] bits(int count, IntPredicate isSet) {
        BitSet bits = new BitSet(count);
        IntStream.range(0, count).filter(isSet).forEach(bits::set);
        return Arrays.copyOf(bits.toByteArray(), eights(count));
    }

    private static int eights(int count) {
        return (count + 7) / 8;
    }

    static byte[] littleEndian(long value, int size) {
        byte[] bytes = new byte[size];
        for (int b = 0; b < size; b++) {
            bytes[b] = (byte) (value >> (Byte.SIZE * b));
        }
        return bytes;
    }
}
