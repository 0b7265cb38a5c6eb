package townsfolk.cli.recipe.syntax;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;

/** One key of a recipe record: what the reader, the schema and the reference all go by. */
public record Key(String name, Type type, Setting setting, boolean nullable) {
    private static final ClassValue<List<Key>> KEYS = new ClassValue<>() {
        @Override
        protected List<Key> computeValue(Class<?> record) {
            return Stream.of(record.getRecordComponents())
                    .filter(component -> component.getType() != Origin.class)
                    .map(Key::of)
                    .toList();
        }
    };

    /** The keys of a record. A component of type {@link Origin} is no key: it receives the record's place. */
    public static List<Key> of(Class<?> record) {
        return KEYS.get(record);
    }

    private static Key of(RecordComponent component) {
        // A trailing underscore frees names that Java reserves.
        String name =
                Labels.key(component.getName().replaceAll("([A-Z])", "_$1").replaceAll("_$", ""));
        return new Key(
                name,
                component.getGenericType(),
                requireNonNull(component.getAnnotation(Setting.class), component::toString),
                component.getAnnotatedType().isAnnotationPresent(Nullable.class));
    }

    public static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    /** The type of a list's items or a map's values. */
    public static Type element(Type type) {
        Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
        return arguments[arguments.length - 1];
    }

    public boolean required() {
        return !nullable && setting.otherwise().isEmpty() && raw(type) != List.class && raw(type) != Map.class;
    }
}
