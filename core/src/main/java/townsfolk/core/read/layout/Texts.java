package townsfolk.core.read.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import townsfolk.core.input.Origin;
import townsfolk.core.read.labels.CellKind;

/** The distinct texts of a table, each stored and classified once. A cell is the code of its text. */
public final class Texts {
    public static final int BLANK = 0;

    private final Budget budget;
    private String[] texts = new String[256];
    private CellKind[] kinds = new CellKind[256];
    private int[] slots = new int[512];
    private int size = 1;
    private final BitSet typed = new BitSet();
    private final Map<Integer, Integer> indents = new HashMap<>();
    private final Map<Integer, Double> divisors = new HashMap<>();

    public Texts(Origin origin) {
        budget = new Budget(origin);
        texts[BLANK] = "";
        kinds[BLANK] = CellKind.BLANK;
    }

    public int code(String text) {
        return code(text.toCharArray(), 0, text.length());
    }

    /** Outer spaces are dropped. */
    public int code(char[] characters, int start, int end) {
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
    public int markTyped(int code) {
        typed.set(code);
        return code;
    }

    /** Notes that a workbook shows a number divided, as in thousands. */
    public void markDivided(int code, double divisor) {
        if (divisors.put(code, divisor) == null) {
            budget.bytes(70);
        }
    }

    public double divisor(int code) {
        return divisors.getOrDefault(code, 1.0);
    }

    void markIndent(int code, int spaces) {
        if (spaces > 0 && indents.put(code, spaces) == null) {
            budget.bytes(60);
        }
    }

    public int indent(int code) {
        return indents.getOrDefault(code, 0);
    }

    public boolean isTyped(int code) {
        return typed.get(code);
    }

    public String text(int code) {
        return texts[code];
    }

    public CellKind kind(int code) {
        return kinds[code];
    }

    public int size() {
        return size;
    }

    public Origin origin() {
        return budget.origin();
    }

    public Budget budget() {
        return budget;
    }

    public static boolean isSpace(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }

    private int add(String text, int slot) {
        budget.bytes(80 + 2L * text.length());
        int code = size++;
        texts[code] = text;
        kinds[code] = CellKind.of(text);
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
