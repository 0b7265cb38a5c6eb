package townsfolk.core.read.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import townsfolk.core.read.layout.Body;
import townsfolk.core.read.layout.Field;
import townsfolk.core.read.layout.Reshape;
import townsfolk.core.read.layout.Texts;

/** Gives the columns of SDMX-CSV their roles. Only the data structure says which are dimensions, and no file holds it. */
final class Sdmx {
    private static final String VALUE = "OBS_VALUE";
    private static final Pattern CODE_AND_NAME = Pattern.compile("[\\w@$.-]+: ?\\S.*", Pattern.DOTALL);
    private static final Pattern STRUCTURE = Pattern.compile(
            "DATAFLOW|LAST UPDATE|STRUCTURE(?:\\[.*]|_ID|_NAME)?|ACTION|VALID_(?:FROM|TO)|(?:SERIES|OBS)_KEY");

    /** The attributes that all domains share, and any with several values. */
    private static final Pattern ATTRIBUTE =
            Pattern.compile("OBS_\\w+|CONF_STATUS|UNIT_MULT|DECIMALS|TIME_FORMAT|COMMENT\\w*|.*\\[.*]");

    private Sdmx() {}

    static boolean matches(List<String> names) {
        return STRUCTURE.matcher(names.get(0)).matches()
                && names.stream().map(Sdmx::id).anyMatch(VALUE::equals);
    }

    static Body read(Body table, Texts texts, Map<String, String> facts) {
        refuseDeletions(table, texts);
        Body body = observations(table.with(roles(table)), texts, facts);
        for (int column = body.fields().size() - 1; column >= 0; column--) {
            Field field = body.fields().get(column);
            if (field.role() == Field.Role.LABEL
                    && IntStream.range(0, body.size())
                            .map(field::code)
                            .distinct()
                            .allMatch(code ->
                                    CODE_AND_NAME.matcher(texts.text(code)).matches())) {
                List<String> names = List.of(field.name(), field.name() + " name");
                body = Reshape.split(body, texts, column, text -> text.split(":", 2), names);
            }
        }
        return body;
    }

    /** Services put dimensions before the value and attributes after it, but the standard allows any order. */
    private static List<Field> roles(Body table) {
        List<String> ids = table.names().stream().map(Sdmx::id).toList();
        int value = ids.indexOf(VALUE);
        int first = (int) ids.stream().takeWhile(STRUCTURE.asMatchPredicate()).count();
        List<Field> before = table.fields().subList(0, value).stream()
                .filter(field -> !field.name().endsWith("_KEY"))
                .toList();
        boolean ordered = first < value
                && ids.indexOf("TIME_PERIOD") < value
                && table.with(before).hasDistinctRows();
        boolean paired = ids.contains("STRUCTURE_NAME");
        List<Field> fields = new ArrayList<>();
        for (int column = 0; column < ids.size(); column++) {
            Field field = table.fields().get(column);
            // With labels=name each component is followed by a column of its names.
            String id = ids.get(paired && column > first ? column - (column - first) % 2 : column);
            boolean label = !STRUCTURE.matcher(id).matches()
                    && !ATTRIBUTE.matcher(id).matches()
                    && (column < value
                            || (!ordered
                                    && IntStream.range(0, table.size())
                                            .allMatch(row -> field.code(row) != Texts.BLANK)));
            Field.Role role = column == value ? Field.Role.VALUE : label ? Field.Role.LABEL : Field.Role.NOTE;
            fields.add(new Field(ids.get(column), role, field.codes()));
        }
        return fields;
    }

    /** A row without a value that leaves out a dimension only carries attributes for other rows. */
    private static Body observations(Body body, Texts texts, Map<String, String> facts) {
        Field value = body.fields(Field.Role.VALUE).get(0);
        List<Field> dimensions = body.fields(Field.Role.LABEL).stream()
                .filter(field -> IntStream.range(0, body.size())
                        .allMatch(row -> value.code(row) == Texts.BLANK || field.code(row) != Texts.BLANK))
                .filter(field -> IntStream.range(0, body.size()).anyMatch(row -> field.code(row) != Texts.BLANK))
                .toList();
        int omitted = texts.code("~");
        int[] rows = IntStream.range(0, body.size())
                .filter(row -> value.code(row) != Texts.BLANK
                        || dimensions.stream()
                                .noneMatch(field -> field.code(row) == Texts.BLANK || field.code(row) == omitted))
                .toArray();
        if (rows.length == body.size()) {
            return body;
        }
        facts.put("rows of attributes alone, left out", Integer.toString(body.size() - rows.length));
        List<Field> fields = body.fields().stream()
                .map(field -> new Field(field.name(), field.role(), row -> field.code(rows[row])))
                .toList();
        return new Body(fields, body.axes(), rows.length, row -> body.origins().apply(rows[row]));
    }

    private static void refuseDeletions(Body table, Texts texts) {
        int action = table.names().indexOf("ACTION");
        for (int row = 0; action >= 0 && row < table.size(); row++) {
            if (texts.text(table.fields().get(action).code(row)).equals("D")) {
                throw table.origins()
                        .apply(row)
                        .error("ACTION is D, so the file lists changes and not the figures as they stand. Download"
                                + " the table without its history.");
            }
        }
    }

    private static String id(String name) {
        return name.split(":", 2)[0];
    }
}
