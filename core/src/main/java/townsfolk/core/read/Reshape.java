package townsfolk.core.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;

/** Changes to the shape of a table: cutting packed columns apart, and turning value columns into rows. */
final class Reshape {
    private static final Pattern AROUND_YEAR = Pattern.compile("(.*?) ?\\b((?:19|20)\\d\\d(?:[MQK]\\d\\d?)?)\\b ?(.*)");

    private Reshape() {}

    /** The parts take the column's place. A cell with too few parts leaves the last ones blank. */
    static Body split(Body body, Texts texts, int column, Function<String, String[]> cut, List<String> names) {
        Field packed = body.fields().get(column);
        texts.budget().cells((long) body.size() * names.size());
        Map<Integer, int[]> cuts = new HashMap<>();
        int[][] parts = new int[body.size()][];
        Arrays.setAll(
                parts,
                row -> cuts.computeIfAbsent(
                        packed.code(row),
                        code -> Arrays.copyOf(
                                Arrays.stream(cut.apply(texts.text(code)))
                                        .mapToInt(texts::code)
                                        .toArray(),
                                names.size())));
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

    static Body split(Body body, Texts texts, Format.Split split, Origin origin) {
        int column = body.names().stream().map(Labels::key).toList().indexOf(Labels.key(split.column()));
        if (column < 0) {
            throw origin.error("split names the column \"" + split.column() + "\", which is "
                    + Labels.noneOf(split.column(), body.names()));
        }
        if (split.at().isEmpty() || split.into().size() < 2) {
            throw origin.error("split needs some text in at, and two or more names in into.");
        }
        Pattern at = Pattern.compile(split.at(), Pattern.LITERAL);
        return split(body, texts, column, text -> at.split(text, split.into().size()), split.into());
    }

    /** One row a cell: the labels, the headings, and last the value. Notes are dropped. */
    static Body unpivot(Body body, Texts texts) {
        List<Field> values = body.fields(Field.Role.VALUE);
        int count = values.size();
        List<Field> fields = new ArrayList<>();
        for (Field label : body.fields(Field.Role.LABEL)) {
            fields.add(new Field(label.name(), Field.Role.LABEL, row -> label.code(row / count)));
        }
        int depth =
                values.stream().mapToInt(value -> value.headings().size()).max().orElse(0);
        for (int i = 0; i < depth; i++) {
            int level = i;
            List<String> headings = values.stream()
                    .map(value ->
                            level < value.headings().size() ? value.headings().get(level) : "")
                    .toList();
            String axis = level < body.axes().size() ? body.axes().get(level) : "";
            if (count == 1 && depth == 1 && axis.isEmpty() && headings.get(0).matches("(?i)(obs_)?value|column \\d+")) {
                continue;
            }
            for (List<String> part : unpacked(headings)) {
                int[] codes = part.stream().mapToInt(texts::code).toArray();
                String name = Body.freeName(axis.isEmpty() ? "heading" : axis, fields);
                fields.add(new Field(name, Field.Role.LABEL, row -> codes[row % count]));
            }
        }
        fields.add(new Field(Body.freeName("value", fields), Field.Role.VALUE, row -> values.get(row % count)
                .code(row / count)));
        return new Body(
                fields, List.of(""), body.size() * count, row -> body.origins().apply(row / count));
    }

    /** Headings such as "Males 2016 Population" are cut at the year, if their parts vary independently. */
    private static List<List<String>> unpacked(List<String> headings) {
        List<Matcher> matches = headings.stream()
                .map(AROUND_YEAR::matcher)
                .filter(Matcher::matches)
                .toList();
        List<List<String>> parts = IntStream.rangeClosed(1, 3)
                .mapToObj(group ->
                        matches.stream().map(match -> match.group(group)).toList())
                .filter(part -> !part.stream().allMatch(String::isEmpty))
                .toList();
        long[] levels = parts.stream()
                .mapToLong(part -> part.stream().distinct().count())
                .toArray();
        boolean crossed = matches.size() == headings.size()
                && Arrays.stream(levels).filter(count -> count > 1).count() > 1
                && Arrays.stream(levels).reduce(1, (a, b) -> a * b) == headings.size();
        return crossed ? parts : List.of(headings);
    }
}
