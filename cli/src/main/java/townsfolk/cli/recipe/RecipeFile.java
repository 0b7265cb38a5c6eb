package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import townsfolk.cli.recipe.steps.LoadSpec;
import townsfolk.cli.recipe.steps.StepSpec;
import townsfolk.cli.recipe.syntax.Binder;
import townsfolk.cli.recipe.syntax.Node;
import townsfolk.cli.recipe.syntax.NodeReader;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;

/** Reads a recipe file together with the recipes that it extends, and fills in its parameters. */
public final class RecipeFile {
    private static final Pattern PARAMETER = Pattern.compile("\\$\\{([^}]*)}");
    /** Keys of a table that exclude each other, so that one is not inherited beside the other. */
    private static final Map<String, String> EITHER =
            Map.of("value", "across", "across", "value", "file", "rows", "rows", "file");

    private final List<Path> files = new ArrayList<>();
    private final Node.Mapping root;

    public RecipeFile(Path file) {
        root = withParents(file, List.of());
    }

    /** The file and everything that it extends. */
    public List<Path> files() {
        return List.copyOf(files);
    }

    /** The names of the parameters. */
    public Set<String> parameters() {
        return Collections.unmodifiableSet(declared().entries().keySet());
    }

    private Node.Mapping declared() {
        return Binder.mapping(
                root.entries().getOrDefault("parameters", Node.Mapping.empty(root.origin())), "parameters");
    }

    /** The recipe with these parameter values, in which paths are relative to the working folder. */
    public Recipe recipe(Map<String, String> settings) {
        Node.Mapping parameters = declared().copy();
        Path working = files.get(0).getFileSystem().getPath("");
        settings.forEach((name, value) -> {
            Origin origin = new Origin("--set " + name, 0);
            Set<String> names = parameters.entries().keySet();
            if (!names.contains(name)) {
                throw origin.error("the recipe has no such parameter." + Labels.suggestion(name, names));
            }
            parameters.entries().put(name, new Node.Scalar(value, working, origin));
        });
        Node.Mapping whole = root.copy();
        whole.entries().put("parameters", parameters);
        Node.Mapping filled = (Node.Mapping) withLikes((Node.Mapping) substitute(whole, parameters));
        Recipe recipe = Binder.bind(filled, Recipe.class);
        // A loaded population's coordinate system takes the place of the default.
        return LoadSpec.startOf(recipe.steps())
                .filter(load -> !filled.entries().containsKey("crs"))
                .flatMap(LoadSpec::crs)
                .map(crs -> {
                    filled.add("crs", crs.origin(), new Node.Scalar(crs.value(), working, crs.origin()));
                    return Binder.bind(filled, Recipe.class);
                })
                .orElse(recipe);
    }

    private Node.Mapping withParents(Path file, List<Path> children) {
        Path identity = file.toAbsolutePath().normalize();
        if (children.contains(identity) || children.size() > Limits.NESTING) {
            throw Origin.of(file).error("this recipe extends itself.");
        }
        files.add(file);
        Node.Mapping own = Binder.mapping(NodeReader.read(file), "a recipe");
        own.entries().remove("$schema");
        Node.Mapping merged = Node.Mapping.empty(own.origin());
        for (Node parent :
                Binder.items(own.entries().getOrDefault("extends", new Node.Sequence(List.of(), own.origin())))) {
            List<Path> chain =
                    Stream.concat(children.stream(), Stream.of(identity)).toList();
            merged = extend(merged, withParents(Binder.bind(parent, Path.class), chain));
        }
        return extend(merged, own);
    }

    /** Steps are appended, except that one which does the same as a parent's step changes that step in its place. */
    private static Node.Mapping extend(Node.Mapping parent, Node.Mapping child) {
        Node.Mapping merged = (Node.Mapping) merge(parent, child);
        Node inherited = parent.entries().get("steps");
        Node own = child.entries().get("steps");
        if (inherited != null && own != null) {
            List<Node> steps = new ArrayList<>(Binder.items(inherited));
            List<String> identities = steps.stream().map(StepSpec::identity).toList();
            for (Node step : Binder.items(own)) {
                int place = identities.indexOf(StepSpec.identity(step));
                if (place < 0) {
                    steps.add(step);
                } else {
                    steps.set(place, merge(steps.get(place), step));
                }
            }
            merged.entries().put("steps", new Node.Sequence(steps, own.origin()));
        }
        return merged;
    }

    /** Mappings merge key by key; anything else is replaced. */
    static Node merge(Node parent, Node child) {
        if (!(parent instanceof Node.Mapping base && child instanceof Node.Mapping changes)) {
            return child;
        }
        Node.Mapping merged =
                new Node.Mapping(new LinkedHashMap<>(base.entries()), new HashMap<>(base.keys()), changes.origin());
        changes.entries().forEach((key, value) -> merged.entries().merge(key, value, RecipeFile::merge));
        merged.keys().putAll(changes.keys());
        return merged;
    }

    /** A table that is {@code like} an earlier one takes the keys that it lacks from it, and both their filters. */
    static Node withLikes(Node.Mapping recipe) {
        if (recipe.entries().get("tables") instanceof Node.Mapping tables) {
            Map<String, Node> earlier = new LinkedHashMap<>();
            tables.entries().forEach((name, table) -> earlier.put(name, withLike(table, earlier)));
            tables.entries().putAll(earlier);
        }
        return recipe;
    }

    private static Node withLike(Node table, Map<String, Node> earlier) {
        if (!(table instanceof Node.Mapping own && own.entries().get("like") instanceof Node.Scalar like)) {
            return table;
        }
        Node model = earlier.get(like.text());
        if (model == null) {
            throw like.origin()
                    .error("no table above is named \"" + like.text() + "\"."
                            + Labels.suggestion(like.text(), earlier.keySet()));
        }
        Node.Mapping result = own.copy();
        Map<String, Node> inherited = model instanceof Node.Mapping mapping ? mapping.entries() : Map.of("file", model);
        inherited.forEach((key, value) -> {
            if (!own.entries().containsKey(EITHER.getOrDefault(key, ""))) {
                result.entries().merge(key, value, (mine, theirs) -> key.equals("where") ? merge(theirs, mine) : mine);
            }
        });
        return result;
    }

    private static Node substitute(Node node, Node.Mapping parameters) {
        if (node instanceof Node.Sequence sequence) {
            return new Node.Sequence(
                    Problems.mapAll(sequence.items(), item -> substitute(item, parameters)), node.origin());
        }
        if (node instanceof Node.Mapping mapping) {
            Node.Mapping copy = mapping.copy();
            copy.entries().replaceAll((key, value) -> value.equals(parameters) ? value : substitute(value, parameters));
            return copy;
        }
        Node.Scalar scalar = (Node.Scalar) node;
        Matcher uses = PARAMETER.matcher(scalar.text());
        Path base = uses.lookingAt()
                ? valueOf(uses.group(1), parameters, node.origin()).base()
                : scalar.base();
        String text = uses.replaceAll(use -> Matcher.quoteReplacement(
                valueOf(use.group(1), parameters, node.origin()).text()));
        return new Node.Scalar(text, base, node.origin());
    }

    private static Node.Scalar valueOf(String name, Node.Mapping parameters, Origin origin) {
        if (!(parameters.entries().get(name) instanceof Node.Scalar value)) {
            throw origin.error("${" + name + "} is not among the parameters."
                    + Labels.suggestion(name, parameters.entries().keySet()));
        }
        if (value.text().isEmpty()) {
            throw parameters
                    .originOf(name)
                    .error("the parameter " + name + " has no value. Give it with --set " + name + "=...");
        }
        return value;
    }
}
