package townsfolk.cli.recipe.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.reader.UnicodeReader;
import org.yaml.snakeyaml.resolver.Resolver;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;

/** Parses a YAML or JSON file into {@link Node}s. */
public final class NodeReader {
    private final Path file;
    private final Path folder;
    private int values;

    private NodeReader(Path file) {
        this.file = file;
        folder = file.resolveSibling("");
    }

    public static Node read(Path file) {
        NodeReader reader = new NodeReader(file);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Limits.RECIPE_BYTES + 1);
            Limits.check(bytes.length, Limits.RECIPE_BYTES, "or more bytes of recipe", Origin.of(file));
            return Labels.key(file.toString()).endsWith(".json") ? reader.json(bytes) : reader.yaml(bytes);
        } catch (NoSuchFileException e) {
            throw Origin.of(file).error("there is no such file.");
        } catch (IOException e) {
            throw Origin.of(file).error("cannot be read: " + e.getMessage());
        }
    }

    /** Parses text that is not from a file; errors name the source. */
    public static Node parse(String yaml, String source) {
        return new NodeReader(Path.of(source)).yaml(yaml.getBytes(StandardCharsets.UTF_8));
    }

    private Node yaml(byte[] bytes) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(Limits.NESTING + 1);
        // Aliases are counted as they are expanded.
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        try {
            StreamReader text = new StreamReader(new UnicodeReader(new ByteArrayInputStream(bytes)));
            var root = new Composer(new ParserImpl(text, options), new Resolver(), options).getSingleNode();
            if (root == null) {
                throw Origin.of(file).error("the recipe is empty.");
            }
            return convert(root, 0);
        } catch (MarkedYAMLException e) {
            String hint = String.valueOf(e.getProblem()).contains("got {")
                    ? " Inside brackets, quote a value with ${...}."
                    : "";
            throw at(e.getProblemMark().getLine() + 1).error("this is not valid YAML: " + e.getProblem() + "." + hint);
        } catch (YAMLException e) {
            String cause = e.getCause() instanceof CharacterCodingException
                    ? "this is not UTF-8. Save the recipe as UTF-8."
                    : "this is not valid YAML within the limits: " + e.getMessage();
            throw Origin.of(file).error(cause);
        }
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
        Origin origin = counted(node.getStartMark().getLine() + 1, depth);
        if (node instanceof SequenceNode sequence) {
            Stream<Node> items = sequence.getValue().stream().map(item -> convert(item, depth + 1));
            return new Node.Sequence(items.toList(), origin);
        }
        if (node instanceof MappingNode tuples) {
            Node.Mapping mapping = Node.Mapping.empty(origin);
            for (NodeTuple tuple : tuples.getValue()) {
                if (!(convert(tuple.getKeyNode(), depth + 1) instanceof Node.Scalar key)) {
                    throw origin.error("a key must be plain text.");
                }
                mapping.add(key.text(), key.origin(), convert(tuple.getValueNode(), depth + 1));
            }
            return mapping;
        }
        return new Node.Scalar(((ScalarNode) node).getValue(), folder, origin);
    }

    private Node json(byte[] bytes) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(bytes)) {
            if (parser.nextToken() == null) {
                throw Origin.of(file).error("the recipe is empty.");
            }
            Node root = convert(parser, 0);
            if (parser.nextToken() != null) {
                throw at(parser.currentTokenLocation().getLineNr()).error("there is more after the end of the recipe.");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw at(e.getLocation() == null ? 0 : e.getLocation().getLineNr())
                    .error("this is not valid JSON: " + e.getOriginalMessage());
        }
    }

    private Node convert(JsonParser parser, int depth) throws IOException {
        Origin origin = counted(parser.currentTokenLocation().getLineNr(), depth);
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(convert(parser, depth + 1));
            }
            return new Node.Sequence(items, origin);
        }
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Node.Mapping mapping = Node.Mapping.empty(origin);
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                Origin keyOrigin = at(parser.currentTokenLocation().getLineNr());
                parser.nextToken();
                mapping.add(key, keyOrigin, convert(parser, depth + 1));
            }
            return mapping;
        }
        return new Node.Scalar(parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText(), folder, origin);
    }

    private Origin counted(int line, int depth) {
        Limits.check(++values, Limits.RECIPE_VALUES, "recipe values, with aliases expanded,", at(line));
        Limits.check(depth, Limits.NESTING, "levels of nesting", at(line));
        return at(line);
    }

    private Origin at(int line) {
        return new Origin(file.toString(), line);
    }
}
