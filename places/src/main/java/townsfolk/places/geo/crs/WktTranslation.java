package townsfolk.places.geo.crs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Puts the first version of well-known text, in Esri's or the OGC's spelling, into Proj4J's parameters. */
final class WktTranslation {
    static final String SOUTH_THEN_WEST = "+axis=swu";

    /** By a pattern of their plain names. */
    private static final Map<String, String> PROJECTIONS = Map.ofEntries(
            Map.entry("transversemercator(southorientated)?|gausskruger", "tmerc"),
            Map.entry("lambertconformalconic([12]sp)?", "lcc"),
            Map.entry("albers(conicequalarea)?", "aea"),
            Map.entry("lambertazimuthalequalarea", "laea"),
            Map.entry("(double|oblique)stereographic", "sterea"),
            Map.entry("mercator([12]sp)?", "merc"),
            Map.entry("hotineobliquemercatorazimuthcenter", "somerc"),
            Map.entry("krovak", "krovak"),
            Map.entry("cassini(soldner)?", "cass"),
            Map.entry("newzealandmapgrid", "nzmg"));

    private static final Map<String, String> PARAMETERS = Map.of(
            "falseeasting", "x_0",
            "falsenorthing", "y_0",
            "centralmeridian", "lon_0",
            "longitudeofcenter", "lon_0",
            "longitudeoforigin", "lon_0",
            "latitudeoforigin", "lat_0",
            "latitudeofcenter", "lat_0",
            "standardparallel1", "lat_1",
            "standardparallel2", "lat_2",
            "scalefactor", "k_0");

    private static final Set<String> LENGTHS = Set.of("x_0", "y_0");
    private static final double MODERN_RADIUS = 6_378_137;

    private WktTranslation() {}

    static List<String> of(Wkt system) {
        if (!system.keyword().matches("PROJCS|GEOGCS")) {
            throw new IllegalArgumentException("it is a " + system.keyword() + " without a known EPSG code");
        }
        if (Wkt.plain(system.value(0)).matches(".*(web|pseudo)mercator.*")) {
            return Registry.parameters("3857").orElseThrow();
        }
        Wkt degrees = system.keyword().equals("GEOGCS") ? system : system.one("GEOGCS");
        double angle = Math.toDegrees(degrees.one("UNIT").number(1));
        List<String> parameters = datum(degrees.one("DATUM"));
        if (degrees.one("PRIMEM").number(1) != 0) {
            parameters.add(parameter("pm", degrees.one("PRIMEM").number(1)));
        }
        if (system.keyword().equals("PROJCS")) {
            parameters.addAll(projection(system, Math.abs(angle - 1) < 1e-9 ? 1 : angle));
        } else if (Math.abs(angle - 1) < 1e-9) {
            parameters.add("+proj=longlat");
        } else {
            throw new IllegalArgumentException("its angles are not degrees");
        }
        return parameters;
    }

    /** Esri's texts only name their datum, which may lie hundreds of metres from WGS 84 unless it is a satellites' one. */
    private static List<String> datum(Wkt datum) {
        double radius = datum.one("SPHEROID").number(1);
        double flattening = datum.one("SPHEROID").number(2);
        List<String> parameters = new ArrayList<>(List.of(
                parameter("a", radius), parameter("b", flattening == 0 ? radius : radius - radius / flattening)));
        Optional<List<String>> shift = datum.all("TOWGS84")
                .findFirst()
                .map(given -> List.of("+towgs84=" + String.join(",", given.values())))
                .or(() -> Registry.degreesOn(datum.value(0)).flatMap(Registry::parameters));
        if (shift.isEmpty() && radius != MODERN_RADIUS) {
            throw new IllegalArgumentException("its datum " + datum.value(0) + " is not known");
        }
        shift.orElse(List.of()).stream()
                .filter(parameter -> parameter.matches("\\+(towgs84|datum)=.*"))
                .forEach(parameters::add);
        return parameters;
    }

    private static List<String> projection(Wkt system, double angle) {
        String name = system.one("PROJECTION").value(0);
        Map<String, Double> given = new TreeMap<>();
        system.all("PARAMETER").forEach(each -> given.put(Wkt.plain(each.value(0)), each.number(1)));
        String kind = PROJECTIONS.entrySet().stream()
                .filter(entry -> Wkt.plain(name).matches(entry.getKey()))
                .map(Map.Entry::getValue)
                // Of the oblique Mercators, Esri and the OGC agree only on the Swiss.
                .filter(found -> !found.equals("somerc") || given.getOrDefault("azimuth", 0.0) == 90)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("its projection " + name + " is not known"));
        double metres = system.one("UNIT").number(1);
        Map<String, Double> values = new TreeMap<>();
        given.forEach((key, value) -> {
            String ours = PARAMETERS.get(key);
            if (ours != null) {
                values.put(ours, value * (LENGTHS.contains(ours) ? metres : ours.equals("k_0") ? 1 : angle));
            }
        });
        if (kind.equals("lcc")) {
            values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
        } else if (kind.equals("merc") && values.containsKey("lat_1")) {
            values.put(
                    "k_0", scaleAt(values.remove("lat_1"), system.one("GEOGCS").one("DATUM")));
        }
        List<String> parameters = new ArrayList<>(List.of("+proj=" + kind, parameter("to_meter", metres)));
        values.forEach((key, value) -> parameters.add(parameter(key, value)));
        if (Wkt.plain(name).endsWith("southorientated")) {
            parameters.add("+axis=wsu");
        } else if (kind.equals("krovak")
                && (given.getOrDefault("xscale", 0.0) > 0
                        || system.all("AXIS").anyMatch(axis -> axis.value(1).equalsIgnoreCase("WEST")))) {
            parameters.add(SOUTH_THEN_WEST);
        }
        return parameters;
    }

    /** The scale on the equator of a Mercator map that is true at this latitude. */
    private static double scaleAt(double latitude, Wkt datum) {
        double inverse = datum.one("SPHEROID").number(2);
        double flattening = inverse == 0 ? 0 : 1 / inverse;
        double sine = StrictMath.sin(Math.toRadians(latitude));
        return Math.sqrt((1 - sine * sine) / (1 - flattening * (2 - flattening) * sine * sine));
    }

    private static String parameter(String name, double value) {
        return "+" + name + "=" + BigDecimal.valueOf(value).toPlainString();
    }
}
