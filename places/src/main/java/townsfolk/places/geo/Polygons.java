package townsfolk.places.geo;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The parts of shapes that have an area. Mending and cutting polygons leaves stray lines, which JTS will not overlay. */
final class Polygons {
    private Polygons() {}

    static List<Polygon> of(Geometry shape) {
        List<Polygon> parts = new ArrayList<>();
        PolygonExtracter.getPolygons(shape, parts);
        parts.removeIf(Geometry::isEmpty);
        return parts;
    }

    static Geometry only(Geometry shape) {
        return Feature.SHAPES.createMultiPolygon(of(shape).toArray(Polygon[]::new));
    }

    /** @param operation one of those of {@code OverlayNG} */
    static Geometry overlay(Geometry first, Geometry second, int operation) {
        return only(OverlayNGRobust.overlay(only(first), only(second), operation));
    }
}
