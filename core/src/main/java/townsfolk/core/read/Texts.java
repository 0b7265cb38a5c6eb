package townsfolk.core.read;

import java.util.Arrays;
import java.util.BitSet;

/** The distinct texts of a table, each stored and classified once. A cell is the code of its text. */
final class Texts {
    static final int BLANK = 0;

    private final Budget budget;
    private String[] texts = new String[256];
    private Kind[] kinds = new Kind[256];
    private int[] slots = new int[512];
    private int size = 1;
    private final BitSet typed = new BitSet();

    Texts(Budget budget) {
        this.budget = budget;
        texts[BLANK] = "";
        kinds[BLANK] = Kind.BLANK;
    }

    int code(String text) {
        return code(text.toCharArray(), 0, text.length());
    }

    /** Outer spaces are dropped. */
    int code(char[] characters, int start, int end) {
        int from = start;
        int to = end;
        while (from < to && isSpace(characters[from])) {
            from++;
        }
        while (from < to && isSpace(characters[to - 1])) {
            to--;
        }
        if (from == to) {
            return BLANK;
        }
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = 31 * hash + characters[i];
        }
        int slot = slot(hash);
        for (; slots[slot] != BLANK; slot = (slot + 1) & (slots.length - 1)) {
            if (texts[slots[slot]].hashCode() == hash && same(texts[slots[slot]], characters, from, to)) {
                return slots[slot];
            }
        }
        return add(new String(characters, from, to - from), slot);
    }

    /** Notes that a number comes from a format that fixes the decimal point. */
    int markTyped(int code) {
        typed.set(code);
        return code;
    }

    boolean isTyped(int code) {
        return typed.get(code);
    }

    String text(int code) {
        return texts[code];
    }

    Kind kind(int code) {
        return kinds[code];
    }

    int size() {
        return size;
    }

    Budget budget() {
        return budget;
    }

    static boolean isSpace(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }

    private int add(String text, int slot) {
        budget.bytes(80 + 2L * text.length());
        int code = size++;
        texts[code] = text;
        kinds[code] = Kind.of(text);
        slots[slot] = code;
        if (size == texts.length) {
            texts = Arrays.copyOf(texts, 2 * size);
            kinds = Arrays.copyOf(kinds, 2 * size);
            slots = new int[4 * size];
            for (int old = 1; old < size; old++) {
                int free = slot(texts[old].hashCode());
                while (slots[free] != BLANK) {
                    free = (free + 1) & (slots.length - 1);
                }
                slots[free] = old;
            }
        }
        return code;
    }

    private int slot(int hash) {
        return (hash * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private static boolean same(String text, char[] characters, int from, int to) {
        if (text.length() != to - from) {
            return false;
        }
        for (int i = from; i < to; i++) {
            if (text.charAt(i - from) != characters[i]) {
                return false;
            }
        }
        return true;
    }
}
