package townsfolk.cli.recipe.copying;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Binder;
import townsfolk.cli.recipe.syntax.Node;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.EntryLayout;
import townsfolk.cli.recipe.tables.TableSpec;
import townsfolk.cli.recipe.tables.Tables;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Derived;

/** The names in a table's entry that may be attributes, before the vocabulary knows which are. */
public final class Mentions {
    private Mentions() {}

    /** Those of its keys, and for a tidy table the headers that no key accounts for. */
    public static List<String> of(Tables tables, Word table) {
        TableSpec spec = tables.spec(table);
        boolean tidy = spec.across() == null && spec.value().isEmpty();
        Set<String> taken = Stream.concat(
                        spec.sum().stream(), spec.columns().values().stream().flatMap(List::stream))
                .map(Word::value)
                .collect(Collectors.toSet());
        Stream<String> headers = tidy ? tables.select(table).sheet().names().stream() : Stream.empty();
        return Stream.of(
                        spec.columns().keySet().stream(),
                        headers.filter(name -> !EntryLayout.isValueName(name)
                                && !taken.contains(name)
                                && !spec.where().containsKey(name)),
                        spec.only().keySet().stream(),
                        Stream.ofNullable(spec.across()).flatMap(Mentions::across))
                .flatMap(Function.identity())
                .map(Derived::attributeIn)
                .toList();
    }

    /** The headers of a tidy table that it is filtered by. */
    public static Stream<String> filtered(TableSpec spec) {
        return spec.where().keySet().stream()
                .filter(name -> spec.columns().isEmpty() && spec.value().isEmpty());
    }

    /** Those of all the recipe's tables. One that cannot be read is left to whatever uses it. */
    public static List<String> ofAll(Planning plan) {
        List<String> names = new ArrayList<>();
        Problems unread = new Problems();
        plan.recipe()
                .tables()
                .forEach((name, spec) ->
                        unread.check(() -> names.addAll(of(plan.tables(), Word.of(name, spec.origin())))));
        return names;
    }

    private static Stream<String> across(Node node) {
        if (!(node instanceof Node.Mapping attributes)) {
            return Binder.items(node).stream().map(name -> Binder.bind(name, String.class));
        }
        return attributes.entries().entrySet().stream()
                .flatMap(entry -> Stream.concat(
                        Stream.of(entry.getKey()),
                        entry.getValue() instanceof Node.Mapping levels
                                ? levels.entries().values().stream()
                                        .filter(Node.Mapping.class::isInstance)
                                        .flatMap(Mentions::across)
                                : Stream.empty()));
    }
}
