package townsfolk.cli.recipe;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import townsfolk.cli.recipe.steps.StepSpec;
import townsfolk.cli.recipe.syntax.Key;
import townsfolk.cli.recipe.syntax.Node;
import townsfolk.cli.recipe.syntax.Variants;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;

/** Describes the recipe records as a JSON Schema and as a reference page, so that neither can drift from the code. */
public final class RecipeSchema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    /** Each record under the path of its first use. */
    private final Map<Class<?>, String> paths = new LinkedHashMap<>();

    private RecipeSchema() {
        collect(Recipe.class, "recipe");
    }

    public static String json() {
        RecipeSchema schema = new RecipeSchema();
        ObjectNode root = JSON.objectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "townsfolk recipe")
                .put("$ref", "#/$defs/recipe");
        ObjectNode definitions = root.putObject("$defs");
        schema.paths.forEach((record, path) -> definitions.set(path, schema.record(record)));
        definitions.withObject("/recipe/properties/$schema").put("type", "string");
        return root.toPrettyString().replace("\r", "") + "\n";
    }

    public static String markdown() {
        RecipeSchema schema = new RecipeSchema();
        StringBuilder page =
                new StringBuilder("# Recipe keys\n\nEvery key, as `townsfolk schema --markdown` prints them."
                        + " [Recipes](recipes.md) shows how they work together.\n");
        schema.paths.forEach((record, path) -> {
            page.append("\n## ").append(path).append("\n\n| Key | Meaning | Default |\n|---|---|---|\n");
            for (Key key : Key.of(record)) {
                Class<?> type = innermost(key.type());
                String nested = schema.paths.get(type);
                String more = nested != null
                        ? " See [" + nested + "](#" + nested.replace(".", "") + ")."
                        : type.isEnum() ? " One of " + String.join(", ", choices(type)) + "." : "";
                String otherwise = key.setting().otherwise();
                page.append("| `%s` | %s%s | %s |\n"
                        .formatted(
                                key.name(),
                                key.setting().value().replaceAll("([|*$])", "\\\\$1"),
                                more,
                                key.required()
                                        ? "required"
                                        : otherwise.isEmpty() || otherwise.equals("{}") ? "" : "`" + otherwise + "`"));
            }
        });
        return page.toString();
    }

    private void collect(Class<?> type, String path) {
        if (type == StepSpec.class) {
            StepSpec.KINDS.records().forEach(kind -> collect(kind, path + "." + Variants.name(kind)));
        } else if (type.isRecord() && type != Text.class && paths.putIfAbsent(type, path) == null) {
            for (Key key : Key.of(type)) {
                String below = path.equals("recipe") ? key.name() : path + "." + key.name();
                collect(innermost(key.type()), below);
            }
        }
    }

    private static Class<?> innermost(Type type) {
        return type instanceof ParameterizedType ? innermost(Key.element(type)) : Key.raw(type);
    }

    private static List<String> choices(Class<?> type) {
        return Stream.of(type.getEnumConstants())
                .map(choice -> Labels.key(choice.toString()))
                .toList();
    }

    private ObjectNode record(Class<?> type) {
        ObjectNode object = JSON.objectNode().put("type", "object").put("additionalProperties", false);
        ObjectNode properties = object.putObject("properties");
        ObjectNode whole = object;
        for (Key key : Key.of(type)) {
            properties.set(
                    key.name(),
                    schema(key.type()).put("description", key.setting().value()));
            if (key.required()) {
                object.withArray("required").add(key.name());
            }
            whole = key.setting().shorthand() ? anyOf(List.of(object, schema(key.type()))) : whole;
        }
        return whole;
    }

    private ObjectNode schema(Type type) {
        Class<?> raw = Key.raw(type);
        ObjectNode node = JSON.objectNode();
        if (raw == List.class) {
            return anyOf(List.of(
                    node.put("type", "array").set("items", schema(Key.element(type))), schema(Key.element(type))));
        }
        if (raw == Map.class) {
            node.put("type", "object").set("additionalProperties", schema(Key.element(type)));
            return Key.raw(Key.element(type)) == List.class
                    ? anyOf(List.of(node, JSON.objectNode().put("type", "array")))
                    : node;
        }
        if (raw == StepSpec.class) {
            return anyOf(StepSpec.KINDS.records().stream().map(this::schema).toList());
        }
        if (paths.containsKey(raw)) {
            return node.put("$ref", "#/$defs/" + paths.get(raw));
        }
        if (raw == String.class || Word.class.isAssignableFrom(raw) || raw == Path.class) {
            node.putArray("type").add("string").add("number").add("boolean").add("null");
            return node;
        }
        if (raw == Node.class) {
            return node;
        }
        if (raw.isEnum()) {
            choices(raw).forEach(node.putArray("enum")::add);
        } else {
            String name = Labels.key(raw.getSimpleName());
            node.put("type", name.equals("boolean") ? name : name.equals("double") ? "number" : "integer");
        }
        return anyOf(List.of(node, JSON.objectNode().put("type", "string").put("pattern", "\\$\\{")));
    }

    private static ObjectNode anyOf(List<ObjectNode> choices) {
        ObjectNode node = JSON.objectNode();
        node.putArray("anyOf").addAll(choices);
        return node;
    }
}
