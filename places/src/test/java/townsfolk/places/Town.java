package townsfolk.places;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.places.geo.Crs;
import townsfolk.places.geo.Shapes;
import townsfolk.places.geo.ZoneMap;

/** A made-up town on the equator: square zones of a hundredth of a degree, about 1.1 km, side by side. */
public final class Town {
    public static final Origin HERE = new Origin("recipe.yaml", 1);
    public static final Condition ANYONE = new Condition("", HERE, List.of());
    public static final Crs DEGREES = Crs.of(null, HERE);
    public static final Attribute ZONE = Attribute.of("zone", List.of("west", "east"));
    public static final Dimension ZONES = Dimension.of(ZONE);

    private Town() {}

    /** People who all live alone. */
    public static Population people(int size, IntUnaryOperator zone, IntUnaryOperator age) {
        Frame persons = Frame.of(Levels.of(ZONE, size, zone), Levels.of(Attribute.range("age", 0, 99), size, age));
        return Population.of("zone", Traits.DEFAULT, persons)
                .housed(
                        IntStream.range(0, size).toArray(),
                        Levels.of(Role.ATTRIBUTE, size, row -> 0),
                        Levels.of(Attribute.of("type", List.of("single")), size, row -> 0));
    }

    /** The same, living along the equator. */
    public static Population at(Population people, IntToDoubleFunction longitude) {
        int size = people.households().size();
        return people.with(Unit.HOUSEHOLD, new Numbers("longitude", size, 6, longitude))
                .with(Unit.HOUSEHOLD, new Numbers("latitude", size, 6, row -> 0));
    }

    public static ZoneMap map(Path folder) {
        Path file = geoJson(
                folder.resolve("zones.geojson"),
                square("\"zone\": \"west\"", 0, 0, 0.01),
                square("\"zone\": \"east\"", 0.01, 0, 0.01));
        return new ZoneMap(ZONE, Map.of(ZONES, Shapes.read(file, "zone", null)));
    }

    public static String square(String properties, double x, double y, double side) {
        return "{\"properties\": {%s}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[[%s,%s],[%s,%s],[%s,%s],[%s,%s]]]}}"
                .formatted(properties, x, y, x + side, y, x + side, y + side, x, y + side);
    }

    public static Path geoJson(Path file, String... features) {
        return write(file, "{\"features\": [" + String.join(",\n", features) + "]}");
    }

    public static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String> texts(Frame frame, String column) {
        return IntStream.range(0, frame.size())
                .mapToObj(frame.find(column).orElseThrow()::text)
                .toList();
    }

    public static double[] numbers(Frame frame, String column) {
        return IntStream.range(0, frame.size())
                .mapToDouble(((Numbers) frame.find(column).orElseThrow())::value)
                .toArray();
    }
}
