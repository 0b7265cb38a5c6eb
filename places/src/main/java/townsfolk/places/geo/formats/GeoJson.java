package townsfolk.places.geo.formats;

import static townsfolk.places.geo.formats.VectorLayer.SHAPES;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import townsfolk.core.input.Origin;

/** Reads the features of a GeoJSON file one at a time, and closes rings that are open. */
final class GeoJson {
    /** Python writes a missing number as NaN. */
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private GeoJson() {}

    static VectorLayer read(InputStream bytes, Origin file) throws IOException {
        List<VectorLayer.Item> features = new ArrayList<>();
        Map<String, Integer> names = new LinkedHashMap<>();
        String declared = null;
        try (JsonParser json = JSON.createParser(bytes)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY && key.equals("features")) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        Origin origin = new Origin(
                                file.file(), json.currentTokenLocation().getLineNr());
                        features.add(feature(JSON.readTree(json), names, origin));
                    }
                } else if (key.equals("crs")) {
                    JsonNode properties = JSON.<JsonNode>readTree(json).path("properties");
                    String field = properties.has("code") ? "code" : "name";
                    declared = properties.path(field).asText(null);
                } else if (key.equals("arcs")) {
                    throw file.error("is TopoJSON, which is not read. Convert it with GDAL: ogr2ogr map.gpkg FILE");
                } else {
                    json.skipChildren();
                }
            }
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw new Origin(file.file(), line).error("is not GeoJSON in UTF-8: " + e.getOriginalMessage());
        }
        if (features.isEmpty()) {
            throw file.error("has no features. It must be a GeoJSON FeatureCollection.");
        }
        return new VectorLayer(file, List.copyOf(names.keySet()), features, declared);
    }

    /** @param names the place of each property that has been seen so far */
    private static VectorLayer.Item feature(JsonNode node, Map<String, Integer> names, Origin origin) {
        List<String> values = new ArrayList<>();
        BiConsumer<String, String> set = (name, text) -> {
            int place = names.computeIfAbsent(name, unseen -> names.size());
            values.addAll(Collections.nCopies(Math.max(0, place + 1 - values.size()), ""));
            values.set(place, text.strip());
        };
        JsonNode properties = node.path("properties");
        for (Map.Entry<String, JsonNode> property : properties.properties()) {
            JsonNode value = property.getValue();
            set.accept(
                    property.getKey(),
                    value.isNumber() && Double.isFinite(value.asDouble())
                            ? VectorLayer.text(value.decimalValue())
                            : value.asText(""));
        }
        if (node.hasNonNull("id")
                && properties.propertyStream().noneMatch(own -> own.getKey().equalsIgnoreCase("id"))) {
            set.accept("id", node.path("id").asText());
        }
        return new VectorLayer.Item(origin, values, shape(node.path("geometry"), origin));
    }

    private static Geometry shape(JsonNode geometry, Origin origin) {
        JsonNode coordinates = geometry.path("coordinates");
        String type = geometry.path("type").asText("");
        return switch (type) {
            case "" -> SHAPES.createPoint();
            case "Point" -> point(coordinates, origin);
            case "MultiPoint" -> several(coordinates, part -> point(part, origin));
            case "LineString" -> line(coordinates, origin);
            case "MultiLineString" -> several(coordinates, part -> line(part, origin));
            case "Polygon" -> polygon(coordinates, origin);
            case "MultiPolygon" -> several(coordinates, part -> polygon(part, origin));
            case "GeometryCollection" -> several(geometry.path("geometries"), part -> shape(part, origin));
            default -> throw origin.error("\"" + type + "\" is not a type of GeoJSON geometry.");
        };
    }

    private static Geometry several(JsonNode parts, Function<JsonNode, Geometry> reader) {
        return SHAPES.buildGeometry(parts.valueStream().map(reader).toList());
    }

    private static Geometry point(JsonNode position, Origin origin) {
        return position.isEmpty() ? SHAPES.createPoint() : SHAPES.createPoint(position(position, origin));
    }

    private static Geometry line(JsonNode positions, Origin origin) {
        return positions.size() < 2
                ? SHAPES.createLineString()
                : SHAPES.createLineString(positions(positions, origin).toCoordinateArray());
    }

    private static Geometry polygon(JsonNode rings, Origin origin) {
        List<LinearRing> closed = new ArrayList<>();
        for (JsonNode ring : rings) {
            CoordinateList corners = positions(ring, origin);
            corners.closeRing();
            if (corners.size() > 3) {
                closed.add(SHAPES.createLinearRing(corners.toCoordinateArray()));
            } else if (closed.isEmpty()) {
                break;
            }
        }
        return closed.isEmpty()
                ? SHAPES.createPolygon()
                : SHAPES.createPolygon(closed.get(0), closed.stream().skip(1).toArray(LinearRing[]::new));
    }

    private static CoordinateList positions(JsonNode positions, Origin origin) {
        CoordinateList all = new CoordinateList();
        positions.forEach(position -> all.add(position(position, origin), true));
        return all;
    }

    private static Coordinate position(JsonNode position, Origin origin) {
        if (!position.path(0).isNumber()
                || !position.path(1).isNumber()
                || Double.isNaN(position.path(0).asDouble() + position.path(1).asDouble())) {
            throw origin.error("a position of this feature is not a pair of numbers.");
        }
        return new Coordinate(position.path(0).asDouble(), position.path(1).asDouble());
    }
}
