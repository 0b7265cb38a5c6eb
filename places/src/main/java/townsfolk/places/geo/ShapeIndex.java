package townsfolk.places.geo;

import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the shapes that something touches, through an R-tree. */
public final class ShapeIndex<T> {
    private final STRtree tree = new STRtree();
    private final List<T> items;
    private final List<PreparedGeometry> shapes;

    public ShapeIndex(List<T> items, Function<T, Geometry> shapeOf) {
        this.items = items;
        shapes = items.stream()
                .map(shapeOf)
                .map(PreparedGeometryFactory::prepare)
                .toList();
        for (int i = 0; i < shapes.size(); i++) {
            tree.insert(shapes.get(i).getGeometry().getEnvelopeInternal(), i);
        }
        tree.build();
    }

    /** In the order in which they were given. */
    public List<T> touching(Geometry other) {
        List<?> near = tree.query(other.getEnvelopeInternal());
        return near.stream()
                .map(Integer.class::cast)
                .sorted()
                .filter(i -> shapes.get(i).intersects(other))
                .map(items::get)
                .toList();
    }
}
