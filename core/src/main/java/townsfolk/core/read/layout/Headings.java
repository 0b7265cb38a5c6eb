package townsfolk.core.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One header row: what it is about, and its label for each value column. */
public record Headings(String name, List<String> labels) {
    private static final Pattern AROUND_YEAR = Pattern.compile("(.*?) ?\\b((?:19|20)\\d\\d(?:[MQK]\\d\\d?)?)\\b ?(.*)");

    /** The rows that have any label, top to bottom. */
    public static List<Headings> of(Body body) {
        List<Field> values = body.fields(Field.Role.VALUE);
        List<Headings> rows = new ArrayList<>();
        int depth =
                values.stream().mapToInt(value -> value.headings().size()).max().orElse(0);
        for (int i = 0; i < depth; i++) {
            int level = i;
            String axis = level < body.axes().size() ? body.axes().get(level) : "";
            List<String> labels = values.stream()
                    .map(value ->
                            level < value.headings().size() ? value.headings().get(level) : "")
                    .toList();
            rows.addAll(new Headings(axis.isEmpty() ? "heading" : axis, labels).unpacked());
        }
        rows.removeIf(row -> row.labels.stream().allMatch(String::isEmpty));
        return rows;
    }

    public boolean varies() {
        return levels() > 1;
    }

    private long levels() {
        return labels.stream().distinct().count();
    }

    /** Labels such as "Males 2016 Population" are cut at the year, if their parts vary independently. */
    private List<Headings> unpacked() {
        List<Matcher> matches = labels.stream()
                .map(AROUND_YEAR::matcher)
                .takeWhile(Matcher::matches)
                .toList();
        List<Headings> parts = IntStream.rangeClosed(1, 3)
                .mapToObj(group -> new Headings(
                        name, matches.stream().map(match -> match.group(group)).toList()))
                .toList();
        boolean crossed = matches.size() == labels.size()
                && parts.stream().filter(Headings::varies).count() > 1
                && parts.stream().mapToLong(Headings::levels).reduce(1, (a, b) -> a * b) == labels.size();
        return crossed ? parts : List.of(this);
    }
}
