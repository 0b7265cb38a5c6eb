package townsfolk.places.geo;

import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import townsfolk.core.input.Origin;

/**
 * Something on the map, whatever file it came from.
 *
 * @param tags its properties, OpenStreetMap tags or cells, by name
 * @param shape in longitude and latitude; empty where the file gives none
 */
public record Feature(Origin origin, Map<String, String> tags, Geometry shape) {
    public static final GeometryFactory SHAPES = new GeometryFactory();

    /** The value of a tag, or an empty text. */
    public String tag(String name) {
        return tags.getOrDefault(name, "");
    }
}
