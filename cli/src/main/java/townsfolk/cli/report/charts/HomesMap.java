package townsfolk.cli.report.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import townsfolk.places.geo.Earth;
import townsfolk.places.geo.Positions;

/** Homes counted in small squares, under the zones' outlines and the schools. Its size does not grow with the population. */
public final class HomesMap {
    private static final int TOP = 24;
    private static final int SQUARE = 4;
    private static final int SHADES = 4;
    private static final int MOST_OUTLINES = 500;
    private static final int MOST_SCHOOLS = 300;

    private final Envelope bounds;
    private final double perLatitude;
    private final double perLongitude;
    private final int rows;

    private HomesMap(Envelope bounds) {
        this.bounds = bounds;
        double narrowing = StrictMath.cos(Math.toRadians(bounds.centre().y));
        perLatitude = (Drawing.WIDTH - SQUARE) / Math.max(bounds.getWidth() * narrowing, bounds.getHeight());
        perLongitude = perLatitude * narrowing;
        rows = (int) (bounds.getHeight() * perLatitude / SQUARE) + 1;
    }

    /** Hands over the map and the side of its squares in metres, unless no home has a position. */
    public static void draw(
            Positions homes, List<Geometry> outlines, Optional<Positions> schools, ObjDoubleConsumer<Drawing> page) {
        Envelope bounds = new Envelope();
        homes.known().forEach(bounds::expandToInclude);
        if (bounds.isNull()) {
            return;
        }
        bounds.expandBy(0.0005 + 0.03 * bounds.getDiameter());
        HomesMap map = new HomesMap(bounds);
        Drawing svg = new Drawing(TOP + map.rows * SQUARE);
        List<Map.Entry<String, String>> key = map.shade(svg, homes);
        if (outlines.size() <= MOST_OUTLINES) {
            svg.path("map border", outlines.stream().map(map::outline).collect(Collectors.joining()));
        }
        schools.filter(sites -> sites.latitudes().length <= MOST_SCHOOLS).ifPresent(sites -> {
            svg.path(
                    "line school dots",
                    sites.known()
                            .filter(bounds::contains)
                            .map(at -> "M" + map.point(at) + "h0")
                            .collect(Collectors.joining()));
            key.add(Map.entry("line school dots", "school"));
        });
        Coordinate centre = bounds.centre();
        double side = Earth.metres(centre, new Coordinate(centre.x, centre.y + SQUARE / map.perLatitude));
        page.accept(svg.legend(key), side);
    }

    /** Shades rise by equal factors, as a city holds a thousand times the homes of the country around it. */
    private List<Map.Entry<String, String>> shade(Drawing svg, Positions homes) {
        int columns = Drawing.WIDTH / SQUARE;
        int[] counts = new int[rows * columns];
        homes.known().forEach(at -> counts[((int) ((y(at) - TOP) / SQUARE)) * columns + (int) (x(at) / SQUARE)]++);
        int most = IntStream.of(counts).max().orElse(1);
        List<Map.Entry<String, String>> key = new ArrayList<>();
        for (int shade = 1, low = 1; shade <= SHADES && low <= most; shade++) {
            int high = Math.max(low, (int) Math.round(StrictMath.pow(most, (double) shade / SHADES)));
            StringBuilder squares = new StringBuilder();
            for (int cell = 0; cell < counts.length; cell++) {
                int start = cell;
                while (cell < (start / columns + 1) * columns && counts[cell] >= low && counts[cell] <= high) {
                    cell++;
                }
                if (cell > start) {
                    int width = (cell-- - start) * SQUARE;
                    squares.append("M" + start % columns * SQUARE + " " + (TOP + start / columns * SQUARE) + "h" + width
                            + "v" + SQUARE + "h-" + width + "z");
                }
            }
            svg.path("shade" + shade, squares.toString());
            key.add(Map.entry(
                    "shade" + shade,
                    high > low
                            ? String.format(Locale.ROOT, "%,d–%,d", low, high)
                            : String.format(Locale.ROOT, "%,d", low)));
            low = high + 1;
        }
        return key;
    }

    private String outline(Geometry shape) {
        List<LineString> lines = new ArrayList<>();
        Geometry visible = shape.getBoundary().intersection(shape.getFactory().toGeometry(bounds));
        LinearComponentExtracter.getLines(DouglasPeuckerSimplifier.simplify(visible, 0.7 / perLatitude), lines);
        return lines.stream()
                .filter(line -> line.getLength() * perLatitude > SQUARE)
                .map(line ->
                        Stream.of(line.getCoordinates()).map(this::point).collect(Collectors.joining(" ", "M", "")))
                .collect(Collectors.joining());
    }

    private String point(Coordinate at) {
        return Drawing.point(x(at), y(at));
    }

    private double x(Coordinate at) {
        return (at.x - bounds.getMinX()) * perLongitude;
    }

    private double y(Coordinate at) {
        return TOP + (bounds.getMaxY() - at.y) * perLatitude;
    }
}
