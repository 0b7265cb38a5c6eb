package townsfolk.core.read.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.read.labels.CellKind;
import townsfolk.core.read.labels.Numeral;
import townsfolk.core.read.labels.Units;
import townsfolk.core.read.layout.Texts;

/** Reads a JSON-stat 2 dataset, or the one dataset of a version 1 bundle. Values are streamed, dense or sparse. */
final class JsonStat {
    private static final Set<String> DESCRIPTION = Set.of("class", "label", "id", "size", "dimension");
    private static final Set<String> IGNORED = Set.of("role", "link", "note", "extension", "error", "category");

    private final JsonParser parser;
    private final Texts texts;
    private final Origin origin;
    private final ObjectNode dataset = JsonNodeFactory.instance.objectNode();
    private @Nullable Cells values;
    private @Nullable Cells statuses;

    /** Pairs of a position and the code of its text. */
    private record Cells(int[] pairs, boolean dense) {}

    private JsonStat(JsonParser parser, Texts texts) {
        this.parser = parser;
        this.texts = texts;
        this.origin = texts.origin();
    }

    static Contents read(TextDecoder text, Texts texts) throws IOException {
        StreamReadConstraints limits = StreamReadConstraints.builder()
                .maxNestingDepth(Limits.NESTING)
                .maxStringLength(Limits.ROW_CHARACTERS)
                .build();
        JsonFactory factory =
                JsonFactory.builder().streamReadConstraints(limits).build();
        try (JsonParser parser = new ObjectMapper(factory).createParser(text)) {
            JsonStat file = new JsonStat(parser, texts);
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                file.members(true);
            }
            return file.contents(text.encoding());
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            String cause = e.getOriginalMessage().split(" \\(start marker|, from `", 2)[0];
            throw new Origin(texts.origin().file(), line).error("the JSON cannot be read: " + cause);
        }
    }

    private void members(boolean root) throws IOException {
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            JsonToken token = parser.nextToken();
            if (name.equals("value")) {
                if (values != null) {
                    throw origin.error("the file holds several datasets. Download them one at a time.");
                }
                values = cells();
            } else if (name.equals("status")) {
                statuses = cells();
            } else if (DESCRIPTION.contains(name)) {
                dataset.set(name, tree());
            } else if (root && token == JsonToken.START_OBJECT && !IGNORED.contains(name)) {
                members(false);
            } else {
                parser.skipChildren();
            }
        }
    }

    /** Descriptions are held whole, so their parts are counted as they are read. */
    private JsonNode tree() throws IOException {
        return parser.getCodec().readTree(new JsonParserDelegate(parser) {
            private int count;

            @Override
            public JsonToken nextToken() throws IOException {
                Limits.check(++count, Limits.JSON_DESCRIPTION, "items in the description", origin);
                texts.budget().bytes(60);
                return super.nextToken();
            }
        });
    }

    private Cells cells() throws IOException {
        if (!parser.currentToken().isStructStart()) {
            return new Cells(new int[] {0, cell()}, true);
        }
        boolean dense = parser.currentToken() == JsonToken.START_ARRAY;
        IntStream.Builder pairs = IntStream.builder();
        for (int count = 0; !parser.nextToken().isStructEnd(); count++) {
            texts.budget().cells(1);
            texts.budget().bytes(8);
            pairs.add(dense ? count : Numeral.whole(parser.currentName()));
            if (!dense) {
                parser.nextToken();
            }
            pairs.add(cell());
        }
        return new Cells(pairs.build().toArray(), dense);
    }

    private int cell() throws IOException {
        if (parser.currentToken().isStructStart()) {
            throw new Origin(origin.file(), parser.currentLocation().getLineNr())
                    .error("value holds an object or list where JSON-stat has a number.");
        }
        return parser.currentToken() == JsonToken.VALUE_NULL
                ? Texts.BLANK
                : texts.markTyped(texts.code(parser.getText()));
    }

    private Contents contents(String encoding) {
        JsonNode dimensions = dataset.path("dimension");
        JsonNode ids = dataset.has("id") ? dataset.path("id") : dimensions.path("id");
        JsonNode sizes = dataset.has("size") ? dataset.path("size") : dimensions.path("size");
        if (values == null || !ids.isArray() || ids.size() != sizes.size()) {
            throw origin.error("this JSON is no JSON-stat dataset, which has id, size, dimension and value.");
        }
        List<Cube.Axis> axes = IntStream.range(0, ids.size())
                .mapToObj(i ->
                        axis(ids.path(i).asText(), dimensions, sizes.path(i).asLong()))
                .toList();
        Cube cube = new Cube(axes, texts);
        if (values.dense && values.pairs.length != 2 * cube.size()) {
            throw origin.error(
                    "value has " + values.pairs.length / 2 + " cells, but size calls for " + cube.size() + ".");
        }
        int[] cells = cube.allocate();
        if (statuses != null) {
            // A status such as ".." says why a value is missing.
            place(statuses, cells, code -> texts.kind(code) == CellKind.MARK);
            if (statuses.dense && statuses.pairs.length == 2) {
                // A single status holds for every cell.
                Arrays.fill(cells, cells[0]);
            }
        }
        place(values, cells, code -> code != Texts.BLANK);
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("format", "JSON-stat");
        facts.put("encoding", encoding);
        facts.put("title", dataset.path("label").asText(""));
        axes.stream()
                .filter(axis -> axis.labels().size() == 1)
                .forEach(axis -> Units.note(axis.declared().get(0).unit(), facts));
        facts.values().removeIf(String::isEmpty);
        return cube.contents(cells, facts);
    }

    private void place(Cells given, int[] cells, IntPredicate kept) {
        for (int i = 0; i < given.pairs.length; i += 2) {
            if (given.pairs[i] < 0 || given.pairs[i] >= cells.length) {
                throw origin.error(
                        "value or status has a position outside the " + cells.length + " cells that size calls for.");
            }
            if (kept.test(given.pairs[i + 1])) {
                cells[given.pairs[i]] = given.pairs[i + 1];
            }
        }
    }

    /** The index is a list of codes or a map to their positions, and a lone category may go without. */
    private Cube.Axis axis(String id, JsonNode dimensions, long size) {
        JsonNode dimension = dimensions.path(id);
        JsonNode index = dimension.path("category").path("index");
        JsonNode labels = dimension.path("category").path("label");
        JsonNode keyed = index.isObject() ? index : labels;
        List<String> codes = index.isArray()
                ? index.valueStream().map(JsonNode::asText).toList()
                : keyed.propertyStream()
                        .map(Map.Entry::getKey)
                        .sorted(Comparator.comparingInt(code -> index.path(code).asInt()))
                        .toList();
        if (codes.size() != size) {
            throw origin.error(
                    "the dimension \"" + id + "\" has " + codes.size() + " categories, but its size is " + size + ".");
        }
        String name = dimension.path("label").asText("").strip();
        List<String> levels =
                codes.stream().map(code -> labels.path(code).asText(code)).toList();
        return new Cube.Axis(
                name.isEmpty() ? id : name,
                levels,
                codes,
                codes.stream().map(code -> declared(dimension, code)).toList());
    }

    /** PxWeb's servers give a total's code as an extension. */
    private static DeclaredLevel declared(JsonNode dimension, String code) {
        JsonNode unit = dimension.path("category").path("unit").path(code);
        String power =
                switch (unit.path("multiplier").asInt()) {
                    case 3 -> "thousand";
                    case 6 -> "million";
                    default -> "";
                };
        return new DeclaredLevel(
                code.equals(
                        dimension.path("extension").path("eliminationValueCode").textValue()),
                !dimension.path("category").path("child").path(code).isEmpty(),
                (power + " "
                                + unit.path("label")
                                        .asText(unit.path("base")
                                                .asText(unit.path("symbol").asText(""))))
                        .strip());
    }
}
