package townsfolk.places.geo;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;

/** Something on the map: a shape of a file, an OpenStreetMap element or a row of a table. */
public interface Feature {
    GeometryFactory SHAPES = new GeometryFactory();

    Origin origin();

    /** The value of a property, tag or column, or an empty text. */
    String tag(String name);

    /** A tag as a number, or NaN. */
    double number(String name);

    /** In longitude and latitude; empty where the file gives none. */
    Geometry shape();

    /** A number that has to be there, and cannot be negative. */
    default double amount(String name) {
        double amount = number(name);
        if (!(amount >= 0 && amount <= Limits.PERSONS)) {
            throw origin().error(name + " is \"" + tag(name) + "\", which is not a count.");
        }
        return amount;
    }

    /** A point that lies on the feature, unlike the centre of a building around a courtyard. */
    default Coordinate point() {
        Geometry shape = shape();
        if (shape.isEmpty()) {
            throw origin().error("this has no position. Give it one, or leave it out with where.");
        }
        return shape.getInteriorPoint().getCoordinate();
    }
}
