package townsfolk.places.geo;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Metres on the WGS 84 ellipsoid, whatever system the files use. A distance is the straight line through the ground,
 * which is 0.1% short of the surface's at 1,000 km, and a hundredth of that at 100 km.
 */
public final class Earth {
    private static final double RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    private Earth() {}

    /** A longitude and latitude as three coordinates from the Earth's centre. */
    public static Coordinate inSpace(Coordinate degrees) {
        double sine = StrictMath.sin(Math.toRadians(degrees.y));
        double normal = RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
        double fromAxis = normal * Math.sqrt(1 - sine * sine);
        double longitude = Math.toRadians(degrees.x);
        return new Coordinate(
                fromAxis * StrictMath.cos(longitude),
                fromAxis * StrictMath.sin(longitude),
                normal * (1 - ECCENTRICITY_SQUARED) * sine);
    }

    public static double metres(Coordinate from, Coordinate to) {
        return inSpace(from).distance3D(inSpace(to));
    }

    /** The area of a shape that spans few degrees of latitude. */
    public static double squareMetres(Geometry shape) {
        if (shape.isEmpty()) {
            return 0;
        }
        double sine = StrictMath.sin(Math.toRadians(shape.getEnvelopeInternal().centre().y));
        double degree = Math.toRadians(RADIUS) / (1 - ECCENTRICITY_SQUARED * sine * sine);
        return shape.getArea() * degree * degree * (1 - ECCENTRICITY_SQUARED) * Math.sqrt(1 - sine * sine);
    }
}
