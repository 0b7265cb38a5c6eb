package townsfolk.places.geo;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.places.geo.formats.VectorFile;

/** The outlines of zones, in WGS 84 longitude and latitude. */
public final class Shapes {
    private final Origin origin;
    private final Map<String, Geometry> outlines = new LinkedHashMap<>();

    private final List<String> properties;
    /** The values of the properties, by the key of the zone's label. */
    private final Map<String, List<String>> values = new LinkedHashMap<>();

    private Shapes(Origin origin, List<String> properties) {
        this.origin = origin;
        this.properties = properties;
    }

    /**
     * Reads GeoJSON, a Shapefile or a GeoPackage. Features with the same name are the parts of one zone.
     *
     * @param property the property that names each feature's zone
     * @param crs the file's EPSG code, or null for what it declares
     */
    public static Shapes read(Path file, String property, @Nullable String crs) {
        return read(new VectorFile(file, null, null), property, crs);
    }

    /** The same for one of several layers, or in a given encoding. */
    @Internal
    public static Shapes read(VectorFile file, String property, @Nullable String crs) {
        Layer layer = VectorRows.of(file.read().orElseGet(file::asGeoJson), crs);
        layer.require(property);
        Shapes shapes = new Shapes(layer.origin(), layer.names());
        layer.features().stream()
                .filter(feature -> feature.shape().getArea() > 0)
                .forEach(feature -> {
                    shapes.add(feature.tag(property), feature.shape());
                    shapes.values.putIfAbsent(
                            Labels.key(feature.tag(property)),
                            layer.names().stream().map(feature::tag).toList());
                });
        if (shapes.outlines.isEmpty()) {
            throw layer.origin().error("has no polygons.");
        }
        return shapes;
    }

    /** A zone's outline, by its label. */
    public Optional<Geometry> of(String zone) {
        return Optional.ofNullable(outlines.get(Labels.key(zone)));
    }

    /** The zones' names by the keys of their labels: from the given property, or else from any that is called name. */
    @Internal
    public Map<String, String> names(@Nullable String property) {
        new Layer(origin, properties, List.of()).require(property);
        int place =
                properties.stream().map(Labels::key).toList().indexOf(property == null ? "name" : Labels.key(property));
        Map<String, String> names = new LinkedHashMap<>();
        if (place >= 0) {
            values.forEach((zone, own) -> names.put(zone, own.get(place)));
        }
        return names;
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
