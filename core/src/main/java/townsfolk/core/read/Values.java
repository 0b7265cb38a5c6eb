package townsfolk.core.read;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Origin;
import townsfolk.core.read.formats.Contents;
import townsfolk.core.read.labels.CellKind;
import townsfolk.core.read.labels.Numeral;
import townsfolk.core.read.layout.Body;
import townsfolk.core.read.layout.Field;
import townsfolk.core.read.layout.Texts;

/**
 * Reads cells as numbers. Only a cell such as {@code 1.234} needs the decimal mark, so that is looked for no sooner:
 * in the cell's column, then in the other columns of values.
 */
final class Values {
    /** So many values with exactly three digits after a mark are no accident. */
    private static final int PATTERN = 5;

    private final Texts texts;
    private final Body body;
    private final @Nullable String decimal;
    private final boolean commaDelimited;
    private final Map<String, Double> marks = new HashMap<>();
    private final Map<Integer, Character> decimalMarks = new ConcurrentHashMap<>();

    Values(Contents contents, Body body, Format format, Origin origin) {
        this.texts = contents.texts();
        this.body = body;
        this.decimal = format.decimal();
        this.commaDelimited = contents.commaDelimited();
        if (decimal != null && !decimal.equals(".") && !decimal.equals(",")) {
            throw origin.error("decimal is \"" + decimal + "\", but must be \".\" or \",\".");
        }
        marks.putAll(contents.marks());
        format.marks().forEach((mark, meaning) -> marks.put(mark.strip(), meaning(mark, meaning, origin)));
    }

    boolean isMark(int code) {
        return texts.kind(code) == CellKind.MARK || code == Texts.BLANK || marks.containsKey(texts.text(code));
    }

    double number(int row, int column) {
        int code = body.fields().get(column).code(row);
        if (isMark(code)) {
            return marks.getOrDefault(texts.text(code), Double.NaN);
        }
        int whole = Numeral.whole(texts.text(code));
        if (whole >= 0) {
            return whole;
        }
        String bare = Numeral.bare(texts.text(code));
        double value = bare == null ? Double.NaN : Double.parseDouble(Numeral.plain(bare, markOf(bare, row, column)));
        if (!Double.isFinite(value)) {
            throw error(row, column, "which is not a number. If it is a mark, list it under marks in format.");
        }
        return value;
    }

    private char markOf(String bare, int row, int column) {
        char shown = Numeral.decimalMark(bare);
        if (shown == Numeral.EITHER || texts.isTyped(body.fields().get(column).code(row))) {
            return shown == ',' ? ',' : '.';
        }
        char mark = decimal != null
                ? decimal.charAt(0)
                : shown == Numeral.AMBIGUOUS ? decimalMarks.computeIfAbsent(column, this::settle) : shown;
        if (mark == Numeral.AMBIGUOUS) {
            throw error(
                    row,
                    column,
                    "and the file does not show whether that has decimals or thousands. Give the decimal mark, as"
                            + " decimal: \".\" or decimal: \",\" in format.");
        }
        if (shown != Numeral.AMBIGUOUS && shown != mark) {
            throw error(row, column, "which is not a number with the decimal mark \"" + mark + "\".");
        }
        return mark;
    }

    private char settle(int column) {
        Evidence own = evidence(List.of(body.fields().get(column)));
        return own.shown.isEmpty()
                ? evidence(body.fields(Field.Role.VALUE)).verdict(commaDelimited)
                : own.verdict(commaDelimited);
    }

    private Evidence evidence(List<Field> fields) {
        BitSet codes = new BitSet();
        fields.forEach(field -> IntStream.range(0, body.size()).forEach(row -> codes.set(field.code(row))));
        Evidence evidence = new Evidence();
        codes.stream()
                .filter(code -> !isMark(code) && !texts.isTyped(code))
                .mapToObj(code -> Numeral.bare(texts.text(code)))
                .filter(Objects::nonNull)
                .forEach(evidence::add);
        return evidence;
    }

    private InputException error(int row, int column, String cause) {
        Field field = body.fields().get(column);
        return body.origins().apply(row).error(field.name() + " is \"" + texts.text(field.code(row)) + "\", " + cause);
    }

    private static double meaning(String mark, String meaning, Origin origin) {
        if (meaning.equals("unknown")) {
            return Double.NaN;
        }
        if (!meaning.matches("-?\\d{1,15}(\\.\\d+)?")) {
            throw origin.error("the mark \"" + mark + "\" must mean a number or unknown, not \"" + meaning + "\".");
        }
        return Double.parseDouble(meaning);
    }

    /** What the distinct numbers of some columns say of the decimal mark. */
    private static final class Evidence {
        private final Set<Character> shown = new HashSet<>();
        private final Set<Character> doubted = new HashSet<>();
        private int ambiguous;
        private int hundreds;
        private int thousands;
        private boolean ungrouped;

        void add(String bare) {
            char mark = Numeral.decimalMark(bare);
            if (mark == Numeral.AMBIGUOUS) {
                ambiguous++;
                doubted.add(bare.charAt(bare.length() - 4));
            } else if (mark != Numeral.EITHER) {
                shown.add(mark);
            } else {
                int digits = bare.replace("-", "").length();
                hundreds += digits == 3 ? 1 : 0;
                thousands += digits > 3 ? 1 : 0;
                ungrouped |= digits > 4;
            }
        }

        char verdict(boolean commaDelimited) {
            if (shown.size() == 1) {
                return shown.iterator().next();
            }
            if (!shown.isEmpty() || doubted.size() != 1 || ambiguous < PATTERN) {
                return Numeral.AMBIGUOUS;
            }
            char mark = doubted.iterator().next();
            if (hundreds > 0 && thousands == 0) {
                // Whole numbers stop at 999, where the marked ones take over.
                return Numeral.other(mark);
            }
            if (ungrouped) {
                // Every style that groups digits does so from five on.
                return mark;
            }
            // Those who write decimal commas put something else between cells.
            return commaDelimited && (mark == '.' || thousands == 0) ? '.' : Numeral.AMBIGUOUS;
        }
    }
}
