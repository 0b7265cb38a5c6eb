package townsfolk.lifecourse.world;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;

/** Copies values out of the model's objects, which go on changing, into columns. */
final class Columns {
    private Columns() {}

    static <T> Levels levels(Attribute attribute, List<T> rows, ToIntFunction<T> code) {
        return Levels.of(attribute, rows.size(), row -> code.applyAsInt(rows.get(row)));
    }

    static <T> Numbers numbers(String name, int decimals, List<T> rows, ToDoubleFunction<T> value) {
        return Numbers.of(name, decimals, rows.stream().mapToDouble(value).toArray());
    }

    /** A person keeps their id, which counts from 1, in every year and after death. */
    static <T> Numbers ids(String name, List<T> rows, Function<T, @Nullable Person> link) {
        return numbers(name, 0, rows, row -> {
            Person person = link.apply(row);
            return person == null ? Double.NaN : person.id + 1;
        });
    }

    /** An attribute whose codes are the ordinals of an enum. */
    static Attribute attribute(String name, Enum<?>[] values) {
        return Attribute.of(
                name, Stream.of(values).map(value -> Labels.key(value.name())).toList());
    }
}
