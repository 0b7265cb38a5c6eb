package townsfolk.places.geo;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;

/** The outlines of zones, in WGS 84 longitude and latitude. */
public final class Shapes {
    private final Map<String, Geometry> outlines = new LinkedHashMap<>();

    private Shapes() {}

    /**
     * Reads a GeoJSON file. Features with the same name are the parts of one zone.
     *
     * @param property the property that names each feature's zone
     * @param crs the file's EPSG code, or null for what it declares
     */
    public static Shapes read(Path file, String property, @Nullable String crs) {
        List<Feature> features = GeoJson.read(file, crs);
        if (features.stream().noneMatch(feature -> feature.tags().containsKey(property))) {
            throw Origin.of(file)
                    .error("the property \"" + property + "\" is "
                            + Labels.noneOf(property, features.get(0).tags().keySet()));
        }
        Shapes shapes = new Shapes();
        for (Feature feature : features) {
            if (feature.shape().getArea() > 0) {
                shapes.outlines.merge(
                        Labels.key(feature.tag(property)),
                        feature.shape(),
                        (first, second) -> OverlayNGRobust.union(List.of(first, second)));
            }
        }
        return shapes;
    }

    /** A zone's outline, by its label. */
    public Optional<Geometry> of(String zone) {
        return Optional.ofNullable(outlines.get(Labels.key(zone)));
    }
}
