package townsfolk.cli.recipe.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import townsfolk.core.input.Labels;

/** The records that may stand for an interface marked {@link OneOf}. */
public record Variants(String noun, List<Class<?>> records) {
    public static Optional<Variants> of(Class<?> type) {
        return Optional.ofNullable(type.getAnnotation(OneOf.class))
                .map(mark -> new Variants(mark.noun(), List.of(mark.value())));
    }

    public static String name(Class<?> record) {
        return Key.of(record).get(0).name();
    }

    /** The record named by the earliest key of the node that names one, unless that is a key of another's, as copy is of add. */
    public Class<?> chosenBy(Node node) {
        Set<String> keys = Binder.mapping(node, "a " + noun).entries().keySet();
        List<String> names = records.stream().map(Variants::name).toList();
        String first = keys.stream().findFirst().orElse("");
        return keys.stream()
                .filter(names::contains)
                .<Class<?>>map(key -> records.get(names.indexOf(key)))
                .min(Comparator.comparing(
                        record -> keys.stream().filter(names::contains).anyMatch(key -> Key.of(record).stream()
                                .noneMatch(own -> own.name().equals(key)))))
                .orElseThrow(() -> node.origin()
                        .error("this " + noun + " is \"" + first + "\", which is " + Labels.noneOf(first, names)));
    }
}
