package townsfolk.cli.export;

import java.util.List;
import java.util.regex.Pattern;
import townsfolk.core.population.Column;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;

/** What a column's values are, for formats that have types. Text that only looks like a number, such as 01001, is text. */
enum ValueType {
    BOOLEAN,
    INTEGER,
    DECIMAL,
    TEXT;

    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,14}");
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?");

    static ValueType of(Column column) {
        if (column instanceof Numbers numbers) {
            return numbers.decimals() == 0 ? INTEGER : DECIMAL;
        }
        List<String> levels = ((Levels) column).attribute().levels();
        if (levels.isEmpty()) {
            return TEXT;
        }
        if (levels.stream().allMatch(WHOLE.asMatchPredicate())) {
            return INTEGER;
        }
        // Codes such as 1.1 and 1.10 are two levels, and would be one number.
        if (levels.stream().allMatch(NUMBER.asMatchPredicate())
                && levels.stream().map(Double::valueOf).distinct().count() == levels.size()) {
            return DECIMAL;
        }
        return levels.stream().allMatch(level -> level.equals("true") || level.equals("false")) ? BOOLEAN : TEXT;
    }

    static boolean isNumeric(Column column) {
        ValueType type = of(column);
        return type == INTEGER || type == DECIMAL;
    }
}
