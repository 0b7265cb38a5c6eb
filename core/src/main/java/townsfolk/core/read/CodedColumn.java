package townsfolk.core.read;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import townsfolk.core.input.Origin;
import townsfolk.core.read.layout.Texts;

/**
 * One column of a {@link RowStream}, gathered in a few bytes a row. It holds numbers for as long as each cell could be
 * written again from its number, so that ids and coordinates need no dictionary, and codes of texts after that.
 */
public final class CodedColumn {
    /** A double holds so many digits exactly. */
    private static final int DIGITS = 15;

    private static final long NO_NUMBER = Long.MIN_VALUE;

    private final Texts texts;
    private final int mostTexts;
    /** Zero is a blank cell. Other values are codes, or numbers without their point and moved up past zero. */
    private PackedLongs cells = new PackedLongs();

    private boolean numeric = true;
    private int decimals = -1;
    private boolean fractions;

    /** A column that turns out to have more than {@code mostTexts} different texts is given up. */
    public CodedColumn(Origin origin, int mostTexts) {
        this.texts = new Texts(origin);
        this.mostTexts = mostTexts;
    }

    public void add(RowStream rows, int cell) {
        if (numeric) {
            long number = parse(rows.characters(), rows.start(cell), rows.end(cell));
            if (number != NO_NUMBER) {
                cells.add(number);
                return;
            }
            switchToTexts();
        }
        if (!isGivenUp()) {
            cells.add(texts.code(rows.characters(), rows.start(cell), rows.end(cell)));
        }
    }

    public boolean isGivenUp() {
        return texts.size() - 1 > mostTexts;
    }

    /** Turns numbers into texts if they are few, as ages and zone codes are, and says whether it now holds texts. */
    public boolean codeIfFewerThan(int limit) {
        if (numeric) {
            Set<Long> seen = new HashSet<>();
            long[] recent = new long[1024];
            for (int row = 0; row < cells.size() && seen.size() < limit; row++) {
                long cell = cells.get(row);
                if (recent[(int) cell & 1023] != cell) {
                    recent[(int) cell & 1023] = cell;
                    seen.add(cell);
                }
            }
            if (seen.size() < limit) {
                switchToTexts();
            }
        }
        return !numeric;
    }

    /** The text of each code; that of code 0 is empty. */
    public List<String> texts() {
        return IntStream.range(0, texts.size()).mapToObj(texts::text).toList();
    }

    public int code(int row) {
        return (int) cells.get(row);
    }

    /** None for numbers such as {@code 34.0}, though {@code 34.000} may be thousands and stays as it is. */
    public int decimals() {
        return fractions || decimals == 3 ? Math.max(0, decimals) : 0;
    }

    /** NaN for a blank. */
    public double number(int row) {
        long cell = cells.get(row);
        return cell == 0 ? Double.NaN : unshifted(cell) / Math.pow(10, decimals);
    }

    private long parse(char[] row, int start, int end) {
        if (start == end) {
            return 0;
        }
        int first = row[start] == '-' ? start + 1 : start;
        int point = end;
        long value = 0;
        for (int i = first; i < end; i++) {
            if (row[i] >= '0' && row[i] <= '9') {
                value = 10 * value + row[i] - '0';
                fractions |= i > point && row[i] != '0';
            } else if (row[i] == '.' && point == end && i < end - 1) {
                point = i;
            } else {
                return NO_NUMBER;
            }
        }
        int places = Math.max(0, end - point - 1);
        decimals = decimals < 0 ? places : decimals;
        boolean padded = point == first || (point > first + 1 && row[first] == '0');
        if (padded || places != decimals || end - first > DIGITS || (first > start && value == 0)) {
            return NO_NUMBER;
        }
        return first > start ? -value : value + 1;
    }

    private void switchToTexts() {
        PackedLongs numbers = cells;
        cells = new PackedLongs();
        numeric = false;
        long[] recent = new long[1024];
        int[] codes = new int[recent.length];
        for (int row = 0; row < numbers.size() && !isGivenUp(); row++) {
            long cell = numbers.get(row);
            int slot = (int) cell & 1023;
            if (recent[slot] != cell) {
                recent[slot] = cell;
                BigDecimal number = BigDecimal.valueOf(unshifted(cell), decimals);
                codes[slot] = cell == 0 ? Texts.BLANK : texts.code(number.toPlainString());
            }
            cells.add(codes[slot]);
        }
    }

    private static long unshifted(long cell) {
        return cell > 0 ? cell - 1 : cell;
    }
}
