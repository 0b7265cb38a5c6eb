package townsfolk.places.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Numbers;

/** A longitude and latitude for each row of a frame; NaN where there is none. */
public record Positions(double[] longitudes, double[] latitudes) {
    public static final String LONGITUDE = "longitude";
    public static final String LATITUDE = "latitude";
    public static final Coordinate NOWHERE = new Coordinate(Double.NaN, Double.NaN);
    /** About a decimetre. */
    static final int DECIMALS = 6;

    public static Positions unknown(int size) {
        double[] none = new double[size];
        Arrays.fill(none, Double.NaN);
        return new Positions(none, none.clone());
    }

    public static Positions of(List<Coordinate> points) {
        return new Positions(
                points.stream().mapToDouble(at -> at.x).toArray(),
                points.stream().mapToDouble(at -> at.y).toArray());
    }

    /** The positions in a frame that has their {@link #columns}, or their text from a file. */
    public static Optional<Positions> in(Frame frame) {
        return frame.find(LONGITUDE).flatMap(east -> frame.find(LATITUDE)
                .map(north -> new Positions(
                        Lists.values(east).toArray(), Lists.values(north).toArray())));
    }

    public Stream<Coordinate> known() {
        return IntStream.range(0, longitudes.length)
                .filter(row -> !Double.isNaN(longitudes[row] + latitudes[row]))
                .mapToObj(this::at);
    }

    public Coordinate at(int row) {
        return new Coordinate(longitudes[row], latitudes[row]);
    }

    public void set(int row, Coordinate at) {
        longitudes[row] = at.x;
        latitudes[row] = at.y;
    }

    /** Longitude and latitude, and x and y in the given system. */
    public List<Column> columns(Crs crs) {
        Positions projected = unknown(longitudes.length);
        for (int row = 0; row < longitudes.length; row++) {
            if (!Double.isNaN(longitudes[row])) {
                projected.set(row, crs.fromDegrees(longitudes[row], latitudes[row]));
            }
        }
        int decimals = crs.isGeographic() ? DECIMALS : 1;
        return List.of(
                Numbers.of(LONGITUDE, DECIMALS, longitudes),
                Numbers.of(LATITUDE, DECIMALS, latitudes),
                Numbers.of("x", decimals, projected.longitudes),
                Numbers.of("y", decimals, projected.latitudes));
    }

    /** A frame of the given columns and then these positions. */
    public Frame after(Crs crs, Column... first) {
        return new Frame(
                longitudes.length,
                Stream.concat(Stream.of(first), columns(crs).stream()).toList());
    }
}
