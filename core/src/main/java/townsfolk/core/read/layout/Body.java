package townsfolk.core.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;

/**
 * Rows under named columns.
 *
 * @param axes what each header row is about, or an empty text where the file does not say
 */
public record Body(List<Field> fields, List<String> axes, int size, IntFunction<Origin> origins) {
    public List<Field> fields(Field.Role role) {
        return fields.stream().filter(field -> field.role() == role).toList();
    }

    public List<String> names() {
        return fields.stream().map(Field::name).toList();
    }

    public boolean hasDistinctRows() {
        return Stubs.distinct(
                        IntStream.range(0, size).toArray(),
                        fields.stream().map(Field::codes).toList())
                == size;
    }

    public Body with(List<Field> others) {
        return new Body(List.copyOf(others), axes, size, origins);
    }

    /** Adds a column of labels ahead of the values, under a name that is still free. */
    public Body withLabel(String name, IntUnaryOperator codes) {
        List<Field> all = new ArrayList<>(fields);
        long at = all.stream()
                .takeWhile(field -> field.role() != Field.Role.VALUE)
                .count();
        all.add((int) at, new Field(freeName(name, all), Field.Role.LABEL, codes));
        return with(all);
    }

    public static String freeName(String wanted, List<Field> fields) {
        Set<String> taken =
                fields.stream().map(field -> Labels.key(field.name())).collect(Collectors.toSet());
        String name = wanted;
        for (int n = 2; taken.contains(Labels.key(name)); n++) {
            name = wanted + " " + n;
        }
        return name;
    }
}
