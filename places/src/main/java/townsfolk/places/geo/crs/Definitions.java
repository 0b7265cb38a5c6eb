package townsfolk.places.geo.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A coordinate system as Proj4J's parameters, without its heights. What is amiss is an {@link IllegalArgumentException}. */
public final class Definitions {
    /** Proj4J passes over a Mercator's lat_ts and over links, and its list takes grads for degrees. */
    private static final Pattern MISREAD = Pattern.compile("proj=merc.*lat_ts=-?[1-9]|units=link|longlat.*pm=");

    private Definitions() {}

    /** Empty for a code that the registry lacks. */
    public static Optional<List<String>> ofCode(String code) {
        // Only the registry's texts have the systems of degrees with heights.
        return Registry.parameters(code)
                .filter(listed -> !MISREAD.matcher(String.join(" ", listed)).find())
                .map(listed -> corrected(code, listed))
                .or(() -> Registry.text(code)
                        .map(text -> WktTranslation.of(Wkt.parse(text).horizontal())));
    }

    /** Reads the well-known text of a Shapefile or a GeoPackage: by its EPSG code if it has one, or else as it is written. */
    public static List<String> ofText(String text) {
        Wkt system = Wkt.parse(text).horizontal();
        return system.epsgCode().flatMap(Definitions::ofCode).orElseGet(() -> WktTranslation.of(system));
    }

    private static List<String> corrected(String code, List<String> listed) {
        if (listed.contains("+proj=geocent")) {
            throw new IllegalArgumentException("it counts from the centre of the Earth");
        }
        if (listed.contains("+proj=poly")) {
            // Proj4J takes the Earth for a sphere there, which is 13 km off in Brazil.
            throw new IllegalArgumentException("its polyconic projection is not supported");
        }
        List<String> parameters = new ArrayList<>(listed);
        parameters.removeIf(parameter -> parameter.matches("\\+(vunits|geoidgrids)=.*"));
        // The list does not tell the two ways of counting in Krovak's projection apart.
        if (listed.contains("+proj=krovak")
                && Registry.text(code).filter(text -> text.contains("WEST]")).isPresent()) {
            parameters.add(WktTranslation.SOUTH_THEN_WEST);
        }
        return parameters;
    }
}
