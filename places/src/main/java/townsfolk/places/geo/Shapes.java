package townsfolk.places.geo;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;

/** The outlines of zones, in WGS 84 longitude and latitude. */
public final class Shapes {
    private final Origin origin;
    private final Map<String, Geometry> outlines = new LinkedHashMap<>();

    private Shapes(Origin origin) {
        this.origin = origin;
    }

    /**
     * Reads a GeoJSON file. Features with the same name are the parts of one zone.
     *
     * @param property the property that names each feature's zone
     * @param crs the file's EPSG code, or null for what it declares
     */
    public static Shapes read(Path file, String property, @Nullable String crs) {
        Layer layer = GeoJson.read(file, crs);
        layer.require(property);
        Shapes shapes = new Shapes(layer.origin());
        layer.features().stream()
                .filter(feature -> feature.shape().getArea() > 0)
                .forEach(feature -> shapes.add(feature.tag(property), feature.shape()));
        if (shapes.outlines.isEmpty()) {
            throw layer.origin().error("has no polygons.");
        }
        return shapes;
    }

    /** A zone's outline, by its label. */
    public Optional<Geometry> of(String zone) {
        return Optional.ofNullable(outlines.get(Labels.key(zone)));
    }

    Origin origin() {
        return origin;
    }

    Map<String, Geometry> byLabel() {
        return outlines;
    }

    private void add(String zone, Geometry part) {
        Geometry area = Polygons.only(part);
        outlines.merge(Labels.key(zone), area, (first, second) -> Polygons.overlay(first, second, OverlayNG.UNION));
    }
}
