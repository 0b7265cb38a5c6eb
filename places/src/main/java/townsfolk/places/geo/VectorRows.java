package townsfolk.places.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import townsfolk.core.input.Origin;
import townsfolk.places.geo.formats.VectorLayer;

/** The items of a file of shapes as features: in degrees, and with rings that cross themselves mended. */
final class VectorRows {
    /** @param columns the places of each name, which GeoJSON may spell in several cases */
    private record Item(Origin origin, Map<String, List<Integer>> columns, List<String> values, Geometry shape)
            implements Feature {
        @Override
        public String tag(String name) {
            for (int column : columns.getOrDefault(name, List.of())) {
                if (column < values.size() && !values.get(column).isEmpty()) {
                    return values.get(column);
                }
            }
            return "";
        }

        @Override
        public double number(String name) {
            return Tagged.parse(tag(name));
        }
    }

    private VectorRows() {}

    /** A {@code crs} that is not null overrides the one that the file declares. */
    static Layer of(VectorLayer layer, @Nullable String crs) {
        if (layer.items().isEmpty()) {
            throw layer.origin().error("has no features.");
        }
        Crs system = crs == null ? Crs.declared(layer.system(), layer.origin()) : Crs.of(crs, layer.origin());
        Map<String, List<Integer>> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int column = 0; column < layer.names().size(); column++) {
            columns.computeIfAbsent(layer.names().get(column), name -> new ArrayList<>())
                    .add(column);
        }
        List<Feature> features = layer.items().stream()
                .<Feature>map(item -> new Item(item.origin(), columns, item.values(), inDegrees(item, system)))
                .toList();
        return new Layer(layer.origin(), layer.names(), features);
    }

    private static Geometry inDegrees(VectorLayer.Item item, Crs system) {
        Geometry shape = item.shape();
        shape.apply((Coordinate at) -> {
            Coordinate degrees = system.toDegrees(at.x, at.y, item.origin());
            at.x = degrees.x;
            at.y = degrees.y;
        });
        shape.geometryChanged();
        return shape.isValid() ? shape : GeometryFixer.fix(shape);
    }
}
