package townsfolk.cli.recipe.syntax;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;

/**
 * Turns nodes into the records that define a recipe. A single value may stand for a list of one, a list of keys for a map
 * of empty lists, and a shorthand key's value for its record.
 */
public final class Binder {
    private static final Map<String, Node> DEFAULTS = new ConcurrentHashMap<>();

    private Binder() {}

    public static <T> T bind(Node node, Class<T> type) {
        return type.cast(bind(node, type, "the recipe"));
    }

    private static Object bind(Node node, Type type, String name) {
        Class<?> raw = Key.raw(type);
        if (raw == Node.class) {
            return node;
        }
        if (raw == List.class) {
            return List.copyOf(Problems.mapAll(items(node), item -> bind(item, Key.element(type), name)));
        }
        if (raw == Map.class) {
            return map(node, Key.element(type), name);
        }
        Variants variants = Variants.of(raw).orElse(null);
        if (variants != null) {
            return record(node, variants.chosenBy(node), "this " + variants.noun());
        }
        if (raw.isRecord() && !Word.class.isAssignableFrom(raw)) {
            return record(node, raw, name);
        }
        if (node instanceof Node.Scalar scalar) {
            return scalar(scalar, raw, name);
        }
        throw node.origin().error(name + " takes a single value.");
    }

    public static List<Node> items(Node node) {
        return node instanceof Node.Sequence sequence ? sequence.items() : isBlank(node) ? List.of() : List.of(node);
    }

    private static boolean isBlank(Node node) {
        return node instanceof Node.Scalar scalar && scalar.text().isEmpty();
    }

    public static Node.Mapping mapping(Node node, String name) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        if (isBlank(node)) {
            return Node.Mapping.empty(node.origin());
        }
        throw node.origin().error(name + " takes keys and values, as in {key: value}.");
    }

    private static Map<String, Object> map(Node node, Type values, String name) {
        Node.Mapping mapping = Node.Mapping.empty(node.origin());
        if (node instanceof Node.Sequence keys && Key.raw(values) == List.class) {
            for (Node key : keys.items()) {
                Node none = new Node.Sequence(List.of(), key.origin());
                mapping.add((String) bind(key, String.class, name), key.origin(), none);
            }
        } else {
            mapping.entries().putAll(mapping(node, name).entries());
        }
        Map<String, Object> bound = new LinkedHashMap<>();
        Problems problems = new Problems();
        mapping.entries().forEach((key, value) -> problems.check(() -> bound.put(key, bind(value, values, key))));
        problems.throwIfAny();
        return Collections.unmodifiableMap(bound);
    }

    private static Object record(Node node, Class<?> type, String name) {
        List<Key> keys = Key.of(type);
        List<String> names = keys.stream().map(Key::name).toList();
        Node.Mapping mapping = expand(node, keys, name);
        Problems problems = new Problems();
        Set<String> misspelt = new HashSet<>();
        for (String key : mapping.entries().keySet()) {
            if (!names.contains(key)) {
                Labels.nearest(key, names).ifPresent(misspelt::add);
                problems.add(mapping.originOf(key)
                        .error(name + " has the key \"" + key + "\", which is " + Labels.noneOf(key, names)));
            }
        }
        RecordComponent[] components = type.getRecordComponents();
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0, next = 0; i < components.length; i++) {
            int place = i;
            if (components[i].getType() == Origin.class) {
                values[i] = node.origin();
            } else {
                Key key = keys.get(next++);
                if (!misspelt.contains(key.name())) {
                    problems.check(() -> values[place] = value(mapping, key, name));
                }
            }
        }
        problems.throwIfAny();
        return construct(type, values, node.origin());
    }

    private static Node.Mapping expand(Node node, List<Key> keys, String name) {
        Optional<Key> shorthand =
                keys.stream().filter(key -> key.setting().shorthand()).findFirst();
        if (shorthand.isEmpty()
                || isBlank(node)
                || (node instanceof Node.Mapping given && isLongForm(given, keys, shorthand.get()))) {
            return mapping(node, name);
        }
        Node.Mapping mapping = Node.Mapping.empty(node.origin());
        mapping.add(shorthand.get().name(), node.origin(), node);
        return mapping;
    }

    /** A map may be the shorthand too, unless it has one of the record's keys, or a slip for one. */
    private static boolean isLongForm(Node.Mapping given, List<Key> keys, Key shorthand) {
        List<String> names = keys.stream().map(Key::name).toList();
        return Key.raw(shorthand.type()) != Map.class
                || given.entries().keySet().stream()
                        .anyMatch(key -> names.contains(key)
                                || (key.length() > 4
                                        && Labels.nearest(key, names).isPresent()));
    }

    private static @Nullable Object value(Node.Mapping mapping, Key key, String owner) {
        Node given = mapping.entries().get(key.name());
        if (given != null) {
            return bind(given, key.type(), key.name());
        }
        if (key.required()) {
            throw mapping.origin()
                    .error(owner + " needs the key \"" + key.name() + "\". "
                            + key.setting().value());
        }
        if (!key.setting().otherwise().isEmpty()) {
            Node otherwise =
                    DEFAULTS.computeIfAbsent(key.setting().otherwise(), text -> NodeReader.parse(text, "default"));
            return bind(otherwise, key.type(), key.name());
        }
        return key.nullable() ? null : Key.raw(key.type()) == List.class ? List.of() : Map.of();
    }

    /** A record's constructor checks its own values; its IllegalArgumentException is the user's error. */
    private static Object construct(Class<?> type, @Nullable Object[] values, Origin origin) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof IllegalArgumentException cause) {
                throw origin.error(String.valueOf(cause.getMessage()));
            }
            throw e.getCause() instanceof InputException cause ? cause : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object scalar(Node.Scalar scalar, Class<?> type, String name) {
        String text = scalar.text();
        String start = name + " is \"" + text + "\", which is ";
        if (type == String.class) {
            return text;
        }
        if (Word.class.isAssignableFrom(type)) {
            return type == Word.class
                    ? Word.of(text.strip(), scalar.origin())
                    : construct(type, new Object[] {text.strip(), scalar.origin()}, scalar.origin());
        }
        if (type.isEnum() || type == boolean.class || type == Boolean.class) {
            List<?> choices = type.isEnum() ? List.of(type.getEnumConstants()) : List.of(true, false);
            List<String> labels = choices.stream()
                    .map(choice -> Labels.key(choice.toString()))
                    .toList();
            if (!labels.contains(Labels.key(text))) {
                throw scalar.origin().error(start + Labels.noneOf(text, labels));
            }
            return choices.get(labels.indexOf(Labels.key(text)));
        }
        boolean real = type == double.class || type == Double.class;
        try {
            if (type == Path.class) {
                return path(scalar, text);
            }
            BigDecimal number = new BigDecimal(text.replace("_", ""));
            if (real && Double.isFinite(number.doubleValue())) {
                return number.doubleValue();
            }
            return type == int.class || type == Integer.class
                    ? (Object) number.intValueExact()
                    : (Object) number.longValueExact();
        } catch (InvalidPathException e) {
            boolean plain = text.chars().allMatch(letter -> letter < 0x80);
            throw scalar.origin().error(start + (plain ? "no path." : "no path in this locale. Set LC_ALL=C.UTF-8."));
        } catch (NumberFormatException | ArithmeticException e) {
            throw scalar.origin().error(start + (real ? "no number." : "no whole number in range."));
        }
    }

    /** A star in a file's own name stands for any text, as long as only one file fits. */
    private static Path path(Node.Scalar scalar, String text) {
        int cut = text.lastIndexOf('/') + 1;
        String name = text.substring(cut);
        String[] present = name.contains("*")
                ? scalar.base()
                        .resolve(text.substring(0, cut))
                        .toAbsolutePath()
                        .toFile()
                        .list()
                : null;
        List<String> fitting = present == null || List.of(present).contains(name)
                ? List.of()
                : Stream.of(present).filter(Labels.matcher(name)).sorted().toList();
        if (fitting.size() > 1) {
            throw scalar.origin().error(name + " fits several files: " + Labels.list(fitting) + ". Name one of them.");
        }
        return scalar.base().resolve(fitting.isEmpty() ? text : text.substring(0, cut) + fitting.get(0));
    }
}
