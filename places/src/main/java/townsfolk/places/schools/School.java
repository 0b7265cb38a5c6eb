package townsfolk.places.schools;

import org.locationtech.jts.geom.Coordinate;

/**
 * @param kind the index of its kind
 * @param inSpace its point as {@link townsfolk.places.geo.Earth#inSpace} gives it
 */
record School(String id, String name, int kind, int capacity, Coordinate point, Coordinate inSpace) {
    School scaled(double fraction) {
        return new School(id, name, kind, (int) Math.ceil(capacity * fraction), point, inSpace);
    }
}
