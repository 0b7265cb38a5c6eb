package townsfolk.places.geo.formats;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import townsfolk.core.input.Origin;

/**
 * Shapes with attributes, as a file has them.
 *
 * @param system what the file says of its coordinates: a name such as {@code EPSG:3301}, or well-known text
 */
public record VectorLayer(Origin origin, List<String> names, List<Item> items, @Nullable String system) {
    static final GeometryFactory SHAPES = new GeometryFactory();

    /** A shape with its values in the order of the names, of which the last may be left out. */
    public record Item(Origin origin, List<String> values, Geometry shape) {}

    /** Where an item of a binary file is, by the number that GIS tools show for it. */
    static Origin feature(Origin layer, long id) {
        return new Origin(layer.file() + " (feature " + id + ")", 0);
    }

    /** GIS tools write whole numbers, codes among them, as 191.0. */
    static String text(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
