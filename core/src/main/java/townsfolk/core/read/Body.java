package townsfolk.core.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;

/**
 * Rows under named columns.
 *
 * @param axes what each header row is about, or an empty text where the file does not say
 */
record Body(List<Field> fields, List<String> axes, int size, IntFunction<Origin> origins) {
    List<Field> fields(Field.Role role) {
        return fields.stream().filter(field -> field.role() == role).toList();
    }

    List<String> names() {
        return fields.stream().map(Field::name).toList();
    }

    Body with(List<Field> others) {
        return new Body(List.copyOf(others), axes, size, origins);
    }

    /** Adds label columns ahead of the values, under names that are still free. */
    Body withLabels(List<Field> labels) {
        List<Field> all = new ArrayList<>(fields);
        int at = (int) all.stream()
                .takeWhile(field -> field.role() != Field.Role.VALUE)
                .count();
        for (Field label : labels) {
            String name = freeName(label.name(), all);
            all.add(at++, new Field(name, Field.Role.LABEL, label.codes()));
        }
        return with(all);
    }

    static String freeName(String wanted, List<Field> fields) {
        Set<String> taken =
                fields.stream().map(field -> Labels.key(field.name())).collect(Collectors.toSet());
        String name = wanted;
        for (int n = 2; taken.contains(Labels.key(name)); n++) {
            name = wanted + " " + n;
        }
        return name;
    }
}
