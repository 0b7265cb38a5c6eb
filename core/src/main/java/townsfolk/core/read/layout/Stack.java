package townsfolk.core.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import townsfolk.core.input.Limits;

/** Puts tables one below another. Columns are matched by name, and are blank in the tables that lack them. */
public final class Stack {
    private Stack() {}

    public static Body of(List<Body> bodies, Texts texts) {
        if (bodies.size() == 1) {
            return bodies.get(0);
        }
        int[] starts = new int[bodies.size() + 1];
        Map<List<String>, Field[]> columns = new LinkedHashMap<>();
        for (int i = 0; i < bodies.size(); i++) {
            starts[i + 1] = starts[i] + bodies.get(i).size();
            for (Field field : bodies.get(i).fields()) {
                List<String> key = new ArrayList<>(field.headings());
                while (columns.containsKey(key) && columns.get(key)[i] != null) {
                    key.add("");
                }
                columns.computeIfAbsent(key, unused -> {
                    texts.budget().cells(bodies.size());
                    return new Field[bodies.size()];
                })[i] = field;
            }
        }
        int[] owners = new int[starts[bodies.size()]];
        Limits.check((double) owners.length * columns.size(), Limits.CELLS, "cells", texts.origin());
        IntStream.range(0, bodies.size()).forEach(i -> Arrays.fill(owners, starts[i], starts[i + 1], i));
        List<Field> fields = new ArrayList<>();
        for (Field[] parts : columns.values()) {
            Field first = Arrays.stream(parts)
                    .filter(Objects::nonNull)
                    .max(Comparator.comparing(part -> part.role() == Field.Role.VALUE))
                    .orElseThrow();
            fields.add(new Field(Body.freeName(first.name(), fields), first.headings(), first.role(), row -> {
                Field part = parts[owners[row]];
                return part == null ? Texts.BLANK : part.code(row - starts[owners[row]]);
            }));
        }
        fields.sort(Comparator.comparing(Field::role));
        return new Body(fields, bodies.get(0).axes(), owners.length, row -> bodies.get(owners[row])
                .origins()
                .apply(row - starts[owners[row]]));
    }
}
