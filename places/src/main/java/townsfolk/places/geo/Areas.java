package townsfolk.places.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import townsfolk.core.input.Origin;
import townsfolk.core.table.Dimension;

/** Tells which area a feature lies in: by the column that names it, or else by the outlines. */
public final class Areas {
    /** The part of a feature that lies in one area, and its share of the whole. */
    public record Piece(int area, Geometry shape, double share) {}

    private final Dimension level;
    private final AreaLabels labels;
    private final List<Piece> outlines = new ArrayList<>();
    private final ShapeIndex<Piece> index;

    Areas(Dimension level, List<ZoneMap.Outline> all) {
        this.level = level;
        labels = new AreaLabels(level);
        for (ZoneMap.Outline outline : all) {
            int[] areas = IntStream.of(outline.zones())
                    .map(level::category)
                    .distinct()
                    .toArray();
            if (areas.length == 1 && areas[0] >= 0) {
                outlines.add(new Piece(areas[0], outline.shape(), 1));
            }
        }
        index = new ShapeIndex<>(outlines, Piece::shape);
    }

    public Dimension level() {
        return level;
    }

    /** The area of a feature that stands at the given point, or -1. */
    public int find(Feature feature, Coordinate point, MapFile source) {
        return source.area() != null
                ? labels.find(feature.tag(source.area()), feature.origin())
                : touching(Feature.SHAPES.createPoint(point), source).stream()
                        .mapToInt(Piece::area)
                        .findFirst()
                        .orElse(-1);
    }

    /** A feature cut along the borders of the areas. */
    public List<Piece> cut(Feature feature, MapFile source) {
        Geometry shape = feature.shape();
        if (source.area() != null || shape.getArea() == 0) {
            int area = find(feature, feature.point(), source);
            return area < 0 ? List.of() : List.of(new Piece(area, shape, 1));
        }
        List<Piece> pieces = new ArrayList<>();
        Geometry rest = shape;
        // A coarse outline overlaps the fine ones in it, which come first and take their part away.
        for (Piece outline : touching(shape, source)) {
            Geometry part = Polygons.overlay(rest, outline.shape, OverlayNG.INTERSECTION);
            if (part.getArea() > 0) {
                pieces.add(new Piece(outline.area, part, part.getArea() / shape.getArea()));
                rest = Polygons.overlay(rest, outline.shape, OverlayNG.DIFFERENCE);
            }
        }
        return pieces;
    }

    private List<Piece> touching(Geometry shape, MapFile source) {
        if (outlines.isEmpty()) {
            throw Origin.of(source.file())
                    .error("nothing says which area each of these lies in. "
                            + "Give the recipe shapes of the areas, or name this file's column of them under area.");
        }
        return index.touching(shape);
    }
}
