package townsfolk.core.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import townsfolk.core.input.Limits;

/** Changes to the shape of a table: cutting packed columns apart, and turning value columns into rows. */
public final class Reshape {
    private Reshape() {}

    /** The parts take the column's place. A cell with too few parts leaves the last ones blank. */
    public static Body split(Body body, Texts texts, int column, Function<String, String[]> cut, List<String> names) {
        Field packed = body.fields().get(column);
        Limits.check(names.size(), Limits.NESTING, "parts of a cell", texts.origin());
        texts.budget().bytes(8L * body.size());
        Map<Integer, int[]> cuts = new HashMap<>();
        int[][] parts = new int[body.size()][];
        Function<Integer, int[]> codesOfParts = code -> Arrays.copyOf(
                Arrays.stream(cut.apply(texts.text(code))).mapToInt(texts::code).toArray(), names.size());
        Arrays.setAll(parts, row -> cuts.computeIfAbsent(packed.code(row), codesOfParts));
        List<Field> fields = new ArrayList<>(body.fields());
        fields.remove(column);
        for (int i = 0; i < names.size(); i++) {
            int part = i;
            fields.add(
                    column + i,
                    new Field(Body.freeName(names.get(i), fields), Field.Role.LABEL, row -> parts[row][part]));
        }
        return body.with(fields);
    }

    /** One row a cell: the labels, the headings, and last the value. Notes are dropped. */
    public static Body unpivot(Body body, Texts texts) {
        List<Field> values = body.fields(Field.Role.VALUE);
        int count = values.size();
        if (count == 0) {
            throw texts.origin()
                    .error("no column of numbers was found. Set label_columns in format to say where they start.");
        }
        List<Field> fields = new ArrayList<>();
        for (Field label : body.fields(Field.Role.LABEL)) {
            fields.add(new Field(label.name(), Field.Role.LABEL, row -> label.code(row / count)));
        }
        for (Headings row : Headings.of(body)) {
            int[] codes = row.labels().stream().mapToInt(texts::code).toArray();
            if (count > 1 || !row.labels().get(0).matches("(?i)(obs_)?value|column \\d+")) {
                fields.add(new Field(Body.freeName(row.name(), fields), Field.Role.LABEL, cell -> codes[cell % count]));
            }
        }
        fields.add(new Field(Body.freeName("value", fields), Field.Role.VALUE, row -> values.get(row % count)
                .code(row / count)));
        return new Body(
                fields, List.of(""), body.size() * count, row -> body.origins().apply(row / count));
    }
}
