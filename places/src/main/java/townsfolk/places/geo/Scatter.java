package townsfolk.places.geo;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** Draws points evenly from a shape: first one of its polygons by area, so that far islands cost nothing, then by rejection. */
public final class Scatter {
    private static final int TRIES = 10_000;
    private static final double SCALE = Math.pow(10, Positions.DECIMALS);

    private final Geometry shape;
    private final List<Polygon> parts;
    private final double[] areaUpTo;
    private final List<IndexedPointInAreaLocator> locators;

    public Scatter(Geometry shape) {
        this.shape = shape;
        parts = Polygons.of(shape);
        areaUpTo = new double[parts.size()];
        Arrays.setAll(areaUpTo, i -> Earth.squareMetres(parts.get(i)) + (i == 0 ? 0 : areaUpTo[i - 1]));
        locators = parts.stream().map(IndexedPointInAreaLocator::new).toList();
    }

    /** A point that is still inside once it is rounded for writing. A shape without an area gives a point on it. */
    public Coordinate draw(UniformRandomProvider random) {
        if (!parts.isEmpty()) {
            int found = Arrays.binarySearch(areaUpTo, random.nextDouble() * areaUpTo[parts.size() - 1]);
            int part = found < 0 ? -found - 1 : found;
            Envelope box = parts.get(part).getEnvelopeInternal();
            for (int i = 0; i < TRIES; i++) {
                Coordinate at = new Coordinate(
                        Math.rint((box.getMinX() + random.nextDouble() * box.getWidth()) * SCALE) / SCALE,
                        Math.rint((box.getMinY() + random.nextDouble() * box.getHeight()) * SCALE) / SCALE);
                if (locators.get(part).locate(at) == Location.INTERIOR) {
                    return at;
                }
            }
        }
        return shape.getInteriorPoint().getCoordinate();
    }
}
