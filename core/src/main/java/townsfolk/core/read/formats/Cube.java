package townsfolk.core.read.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.read.layout.Body;
import townsfolk.core.read.layout.Field;
import townsfolk.core.read.layout.Texts;

/** A table with a cell for every combination of its dimensions, the last varying fastest: PC-Axis and JSON-stat. */
record Cube(List<Axis> axes, Texts texts) {
    /** PC-Axis defines "-" as nil, and dots as kinds of unknown. Its servers give the same marks as JSON-stat's status. */
    private static final Map<String, Double> NIL = Map.of("-", 0.0);

    /** The codes are as many as the labels, or none. */
    record Axis(String name, List<String> labels, List<String> codes, List<DeclaredLevel> declared) {}

    Cube {
        Origin origin = texts.origin();
        Limits.check(axes.size(), Limits.NESTING, "dimensions", origin);
        Limits.check(product(axes), Limits.CELLS, "cells", origin);
        for (Axis axis : axes) {
            if (axis.labels.isEmpty()) {
                throw origin.error("the dimension \"" + axis.name + "\" has no levels.");
            }
        }
    }

    int size() {
        return (int) product(axes);
    }

    /** Room for the code of each cell. */
    int[] allocate() {
        texts.budget().bytes(4L * size());
        return new int[size()];
    }

    /** One row a cell: a column for each dimension, another for its codes where they differ, and the value. */
    Contents contents(int[] cells, Map<String, String> facts) {
        Map<String, IntFunction<DeclaredLevel>> declared = new HashMap<>();
        List<Field> fields = new ArrayList<>();
        int stride = cells.length;
        for (Axis axis : axes) {
            stride /= axis.labels.size();
            int step = stride;
            String name = Body.freeName(axis.name, fields);
            fields.add(field(name, axis.labels, stride));
            declared.put(name, row -> axis.declared.get(row / step % axis.labels.size()));
            if (!axis.codes.isEmpty() && !axis.codes.equals(axis.labels)) {
                fields.add(field(Body.freeName(axis.name + " code", fields), axis.codes, stride));
            }
        }
        fields.add(new Field(Body.freeName("value", fields), Field.Role.VALUE, row -> cells[row]));
        Body body = new Body(fields, List.of(""), cells.length, row -> texts.origin());
        return new Contents(texts, body, false, NIL, facts, declared);
    }

    private Field field(String name, List<String> levels, int stride) {
        int[] codes = levels.stream().mapToInt(texts::code).toArray();
        return new Field(name, Field.Role.LABEL, row -> codes[row / stride % codes.length]);
    }

    private static double product(List<Axis> axes) {
        return axes.stream().mapToDouble(axis -> axis.labels.size()).reduce(1, (a, b) -> a * b);
    }
}
