package townsfolk.places.geo;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import townsfolk.core.input.Origin;

/** Reads the features of a GeoJSON file one at a time, and mends rings that are open or cross themselves. */
final class GeoJson {
    /** Python writes a missing number as NaN. */
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private GeoJson() {}

    /** A {@code crs} that is not null overrides the one that the file declares. */
    static Layer read(Path file, @Nullable String crs) {
        List<Tagged> features = new ArrayList<>();
        String declared = null;
        try (InputStream bytes = Files.newInputStream(file);
                JsonParser json = JSON.createParser(bytes)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY && key.equals("features")) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        Origin origin = new Origin(
                                file.toString(), json.currentTokenLocation().getLineNr());
                        features.add(feature(JSON.readTree(json), origin));
                    }
                } else if (key.equals("crs")) {
                    JsonNode properties = JSON.<JsonNode>readTree(json).path("properties");
                    String field = properties.has("code") ? "code" : "name";
                    declared = properties.path(field).asText(null);
                } else {
                    json.skipChildren();
                }
            }
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw new Origin(file.toString(), line).error("is not GeoJSON in UTF-8: " + e.getOriginalMessage());
        } catch (NoSuchFileException e) {
            throw Origin.of(file).error("does not exist.");
        } catch (IOException e) {
            throw Origin.of(file).error("cannot be read: " + e.getMessage());
        }
        if (features.isEmpty()) {
            throw Origin.of(file).error("has no features. It must be a GeoJSON FeatureCollection.");
        }
        // The declaration may follow the features, so positions are converted last.
        Crs system = Crs.of(crs == null ? declared : crs, Origin.of(file));
        Stream<String> names = features.stream().flatMap(feature -> feature.tags().keySet().stream());
        List<Feature> placed =
                features.stream().map(feature -> inDegrees(feature, system)).toList();
        return new Layer(Origin.of(file), names.distinct().toList(), placed);
    }

    private static Feature inDegrees(Tagged feature, Crs system) {
        Geometry shape = feature.shape();
        shape.apply((Coordinate at) -> at.setCoordinate(system.toDegrees(at.x, at.y, feature.origin())));
        shape.geometryChanged();
        return shape.isValid() ? feature : new Tagged(feature.origin(), feature.tags(), GeometryFixer.fix(shape));
    }

    private static Tagged feature(JsonNode node, Origin origin) {
        Map<String, String> tags = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Map.Entry<String, JsonNode> property : node.path("properties").properties()) {
            JsonNode value = property.getValue();
            // GIS tools write whole numbers, codes among them, as 191.0.
            String text = value.canConvertToExactIntegral() && Double.isFinite(value.asDouble())
                    ? value.bigIntegerValue().toString()
                    : value.asText("");
            tags.put(property.getKey(), text.strip());
        }
        if (node.hasNonNull("id")) {
            tags.putIfAbsent("id", node.path("id").asText());
        }
        return new Tagged(origin, tags, shape(node.path("geometry"), origin));
    }

    private static Geometry shape(JsonNode geometry, Origin origin) {
        JsonNode coordinates = geometry.path("coordinates");
        String type = geometry.path("type").asText("");
        return switch (type) {
            case "" -> Feature.SHAPES.createPoint();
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
        return Feature.SHAPES.buildGeometry(parts.valueStream().map(reader).toList());
    }

    private static Geometry point(JsonNode position, Origin origin) {
        return position.isEmpty()
                ? Feature.SHAPES.createPoint()
                : Feature.SHAPES.createPoint(position(position, origin));
    }

    private static Geometry line(JsonNode positions, Origin origin) {
        return positions.size() < 2
                ? Feature.SHAPES.createLineString()
                : Feature.SHAPES.createLineString(positions(positions, origin).toCoordinateArray());
    }

    private static Geometry polygon(JsonNode rings, Origin origin) {
        List<LinearRing> closed = new ArrayList<>();
        for (JsonNode ring : rings) {
            CoordinateList corners = positions(ring, origin);
            corners.closeRing();
            if (corners.size() > 3) {
                closed.add(Feature.SHAPES.createLinearRing(corners.toCoordinateArray()));
            } else if (closed.isEmpty()) {
                break;
            }
        }
        return closed.isEmpty()
                ? Feature.SHAPES.createPolygon()
                : Feature.SHAPES.createPolygon(
                        closed.get(0), closed.stream().skip(1).toArray(LinearRing[]::new));
    }

    private static CoordinateList positions(JsonNode positions, Origin origin) {
        CoordinateList all = new CoordinateList();
        positions.forEach(position -> all.add(position(position, origin), true));
        return all;
    }

    private static Coordinate position(JsonNode position, Origin origin) {
        if (!position.path(0).isNumber() || !position.path(1).isNumber()) {
            throw origin.error("a position of this feature is not a pair of numbers.");
        }
        return new Coordinate(position.path(0).asDouble(), position.path(1).asDouble());
    }
}
