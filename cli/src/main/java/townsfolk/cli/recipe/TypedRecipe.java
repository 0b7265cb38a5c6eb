package townsfolk.cli.recipe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import townsfolk.cli.recipe.steps.AddSpec;
import townsfolk.cli.recipe.syntax.Binder;
import townsfolk.cli.recipe.syntax.Node;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;

/**
 * A recipe that is typed as options. They become the nodes that a file would have given, so every key of a recipe works
 * on the command line without a line of code here. A table is named after its file.
 */
@Internal
public final class TypedRecipe {
    /** In place of a table's name, for the keys that every table has unless it has its own. */
    public static final String EVERY_TABLE = "";

    private static final Origin ORIGIN = new Origin("the command line", 0);
    /** The name in {@code NAME=KEYS}. A key ends in a colon and a space, which no path has. */
    private static final Pattern NAMED = Pattern.compile("(?s)((?:(?!:[ {\\[])[^{])+?)=(?=\\s*(?:\\{|\\w+:|$))(.*)");

    private static final List<String> OF_RUNS = List.of("steps", "extends", "parameters", "downloads", "outputs");

    private final Node.Mapping root = Node.Mapping.empty(ORIGIN);
    private final Map<String, Node.Mapping> tables = new LinkedHashMap<>();
    private final Set<String> used = new LinkedHashSet<>();
    private UnaryOperator<Path> files = UnaryOperator.identity();

    /** Takes the keys of every table's {@code format}, and those at the top of a recipe. */
    public TypedRecipe(String format, List<String> keys) {
        table(EVERY_TABLE).add("format", ORIGIN, FormatOption.node(format, "--format"));
        keys.forEach(text -> join(root, parsed(text, "--keys")));
        OF_RUNS.stream().filter(root.entries()::containsKey).forEach(key -> {
            throw root.originOf(key).error(key + " is for a recipe in a file, which townsfolk run builds.");
        });
        if (root.entries().remove("tables") instanceof Node.Mapping more) {
            more.entries()
                    .forEach((name, entry) ->
                            join(table(name), entry instanceof Node.Mapping own ? own : at(entry, "file")));
        }
    }

    /** Lists a table among those that the command works from, and gives its name. */
    public String use(String file) {
        used.add(name(file));
        table(name(file));
        return name(file);
    }

    /** Has each table's file read from another place, as a pipe must be. */
    public void readThrough(UnaryOperator<Path> place) {
        files = place;
    }

    /** Takes {@code KEYS} for a table, or {@code NAME=KEYS} for another. */
    public void type(String table, String text) {
        Matcher named = NAMED.matcher(text);
        boolean other = named.matches();
        join(table(other ? name(named.group(1)) : table), parsed(other ? named.group(2) : text, "--table"));
    }

    /** Puts a value, just as it is, under a path of keys in a table's entry. A second value makes a list. */
    public void put(String table, Origin origin, String value, String... path) {
        join(table(table), at(new Node.Scalar(value, Path.of(""), origin), path));
    }

    /** The step that adds an attribute from the tables in use, with more keys and with rules. */
    public AddSpec step(String attribute, List<String> keys, List<String> rules) {
        Origin origin = new Origin("--attribute", 0);
        Node.Mapping step = at(new Node.Scalar(attribute, Path.of(""), origin), "add");
        used.forEach(table -> join(step, at(new Node.Scalar(table, Path.of(""), new Origin(table, 0)), "from")));
        keys.forEach(text -> join(step, parsed(text, "--step")));
        rules.forEach(text -> join(step, at(new Node.Sequence(List.of(parsed(text, "--never")), origin), "never")));
        return Binder.bind(step, AddSpec.class);
    }

    /** The recipe, which has no steps. */
    public Recipe recipe() {
        Stream.concat(
                        tables.values().stream()
                                .flatMap(table -> Stream.of("over", "like").map(table.entries()::get)),
                        Binder.items(root.entries().getOrDefault("check", new Node.Sequence(List.of(), ORIGIN)))
                                .stream())
                .toList()
                .forEach(name -> table(name instanceof Node.Scalar file ? file.text() : EVERY_TABLE));
        Node.Mapping entries = Node.Mapping.empty(ORIGIN);
        tables.keySet().stream()
                .filter(name -> !name.equals(EVERY_TABLE))
                .forEach(name -> entries.add(name, ORIGIN, entry(name)));
        Node.Mapping whole = root.copy();
        whole.add("tables", ORIGIN, entries);
        return Binder.bind(RecipeFile.withLikes(whole), Recipe.class);
    }

    /** The table that an example of advice may name. */
    public String example(String message) {
        return used.stream()
                .filter(message::contains)
                .findFirst()
                .orElse(used.size() == 1 ? used.iterator().next() : "TABLE.csv");
    }

    private Node entry(String name) {
        Node.Mapping own = table(name);
        boolean needed = used.contains(name)
                || Stream.concat(Stream.of(root), tables.values().stream())
                        .anyMatch(node -> !node.equals(own) && mentions(node, name));
        if (!needed) {
            throw new Origin("--table", 0).error("\"" + name + "\" is " + Labels.noneOf(name, used));
        }
        Node.Mapping entry =
                (Node.Mapping) RecipeFile.merge(used.contains(name) ? table(EVERY_TABLE) : formatAlone(), own);
        Node file = entry.entries().get("file");
        boolean elsewhere = entry.entries().containsKey("rows")
                || (entry.entries().containsKey("like") && !Files.exists(Path.of(name)));
        if (file instanceof Node.Scalar || (file == null && !elsewhere)) {
            Path path = Path.of(file instanceof Node.Scalar given ? given.text() : name);
            entry.entries().put("file", new Node.Scalar(files.apply(path).toString(), Path.of(""), own.origin()));
        }
        return entry;
    }

    private Node formatAlone() {
        Node.Mapping shared = table(EVERY_TABLE).copy();
        shared.entries().keySet().retainAll(List.of("format"));
        return shared;
    }

    private static boolean mentions(Node node, String name) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().values().stream().anyMatch(value -> mentions(value, name));
        }
        return node instanceof Node.Scalar scalar
                ? scalar.text().equals(name)
                : Binder.items(node).stream().anyMatch(item -> mentions(item, name));
    }

    private Node.Mapping table(String name) {
        return tables.computeIfAbsent(name, file -> Node.Mapping.empty(new Origin(file, 0)));
    }

    /** A path may be spelt in several ways, as with a doubled slash. */
    private static String name(String file) {
        return file.replaceAll("/{2,}", "/");
    }

    private static Node.Mapping parsed(String keys, String option) {
        return Binder.mapping(FormatOption.node(keys, option), option);
    }

    private static Node.Mapping at(Node value, String... path) {
        Node node = value;
        for (int depth = path.length - 1; depth >= 0; depth--) {
            Node.Mapping above = Node.Mapping.empty(value.origin());
            above.add(path[depth], value.origin(), node);
            node = above;
        }
        return (Node.Mapping) node;
    }

    /** Options add up: mappings merge, and other values under one key make a list. */
    private static Node.Mapping join(Node.Mapping into, Node.Mapping more) {
        more.entries().forEach((key, value) -> {
            into.keys().putIfAbsent(key, more.originOf(key));
            into.entries().merge(key, value, (first, next) -> {
                if (first instanceof Node.Mapping keys && next instanceof Node.Mapping others && !key.equals("never")) {
                    return join(keys, others);
                }
                List<Node> items = new ArrayList<>(listed(first));
                items.addAll(listed(next));
                return new Node.Sequence(items, first.origin());
            });
        });
        return into;
    }

    /** An empty text is a value here, as in {@code --except sex=}. */
    private static List<Node> listed(Node node) {
        return node instanceof Node.Sequence list ? list.items() : List.of(node);
    }
}
