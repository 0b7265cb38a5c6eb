package townsfolk.cli.recipe.syntax;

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
        return Key.of(record.getRecordComponents()[0]).name();
    }

    /** The record named by the earliest key of the node that names one. */
    public Class<?> chosenBy(Node node) {
        Set<String> keys = Binder.mapping(node, "a " + noun).entries().keySet();
        List<String> names = records.stream().map(Variants::name).toList();
        String first = keys.stream().findFirst().orElse("");
        return keys.stream()
                .filter(names::contains)
                .findFirst()
                .map(key -> records.get(names.indexOf(key)))
                .orElseThrow(() -> node.origin()
                        .error("this " + noun + " is \"" + first + "\", which is " + Labels.noneOf(first, names)));
    }
}
