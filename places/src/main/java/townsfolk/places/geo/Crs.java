package townsfolk.places.geo;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import townsfolk.core.Internal;
import townsfolk.core.input.Origin;
import townsfolk.places.geo.crs.Definitions;

/**
 * A coordinate system with its axes in the order of GIS files, which is east first where it has such an axis. Positions are held as WGS 84 longitude and latitude, and meet
 * other systems only as they are read and written.
 */
public final class Crs {
    /** A second code, as in EPSG:28992+5709, is that of the heights. */
    private static final Pattern CODE = Pattern.compile("(?i)(?:.*?EPSG(?:[^,+&]*[:/#]|\\s*))?(\\d{4,6})(?:[,+&].*)?");

    private static final String DEGREES = "EPSG:4326";

    private final String name;
    private final boolean geographic;
    private final @Nullable CoordinateTransform inward;
    private final @Nullable CoordinateTransform outward;

    /** @param parameters those of Proj4J, or null for longitude and latitude */
    private Crs(String name, @Nullable List<String> parameters) {
        this.name = name;
        if (parameters == null) {
            geographic = true;
            inward = null;
            outward = null;
        } else {
            CoordinateReferenceSystem system =
                    new CRSFactory().createFromParameters(name, parameters.toArray(String[]::new));
            CoordinateReferenceSystem degrees =
                    new CRSFactory().createFromParameters(DEGREES, "+proj=longlat +datum=WGS84");
            geographic = system.isGeographic();
            inward = new CoordinateTransformFactory().createTransform(system, degrees);
            outward = new CoordinateTransformFactory().createTransform(degrees, system);
        }
    }

    /** Reads {@code EPSG:3301}, {@code 3301} or an OGC name; null is longitude and latitude. */
    public static Crs of(@Nullable String name, Origin origin) {
        if (name == null || name.strip().matches("(?i).*(CRS|WGS) ?84h?")) {
            return new Crs(DEGREES, null);
        }
        Matcher code = CODE.matcher(name.strip());
        if (!code.matches()) {
            throw origin.error("crs is \"" + name + "\", which is not an EPSG code such as EPSG:3857.");
        }
        String own = "EPSG:" + code.group(1);
        try {
            return new Crs(
                    own,
                    own.equals(DEGREES)
                            ? null
                            : Definitions.ofCode(code.group(1))
                                    .orElseThrow(() -> new IllegalArgumentException("the registry lacks it")));
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            throw origin.error(
                    "crs is \"" + name + "\", which is not a known system of map coordinates: " + e.getMessage() + ".");
        }
    }

    /** Reads what a file says of itself, which may also be well-known text. */
    static Crs declared(@Nullable String system, Origin origin) {
        if (system == null || !system.contains("[")) {
            return of(system, origin);
        }
        try {
            return new Crs("the system that the file declares", Definitions.ofText(system));
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            throw origin.error("the coordinate system that it declares cannot be used, as " + e.getMessage()
                    + ". Set crs to its EPSG code, or convert it with GDAL: ogr2ogr -t_srs EPSG:4326 map.gpkg FILE");
        }
    }

    /** Such as {@code EPSG:3301}. */
    @Internal
    public String name() {
        return name;
    }

    /** Whether positions are in degrees. */
    public boolean isGeographic() {
        return geographic;
    }

    /** The longitude and latitude of a position that was read at the origin. */
    public Coordinate toDegrees(double x, double y, Origin origin) {
        Coordinate degrees = geographic && !onEarth(x, y) ? new Coordinate(x, y) : apply(inward, x, y);
        if (!onEarth(degrees.x, degrees.y)) {
            throw origin.error(String.format(Locale.ROOT, "the position %.2f, %.2f is not on Earth in %s.", x, y, name)
                    + " Give the file's crs, and put east before north.");
        }
        return degrees;
    }

    /** A position in this system, or NaN where the system does not reach. */
    public Coordinate fromDegrees(double longitude, double latitude) {
        return apply(outward, longitude, latitude);
    }

    private static boolean onEarth(double longitude, double latitude) {
        return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
    }

    private synchronized Coordinate apply(@Nullable CoordinateTransform transform, double x, double y) {
        if (transform == null) {
            return new Coordinate(x, y);
        }
        try {
            ProjCoordinate result = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
            return new Coordinate(result.x, result.y);
        } catch (Proj4jException | IllegalStateException e) {
            return Positions.NOWHERE;
        }
    }
}
