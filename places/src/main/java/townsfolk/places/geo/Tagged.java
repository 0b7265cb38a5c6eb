package townsfolk.places.geo;

import java.util.Map;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import townsfolk.core.input.Origin;

/** A feature with free-form tags, of which many are not the number that they should be. */
record Tagged(Origin origin, Map<String, String> tags, Geometry shape) implements Feature {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d+)?");

    @Override
    public String tag(String name) {
        return tags.getOrDefault(name, "");
    }

    @Override
    public double number(String name) {
        return parse(tag(name));
    }

    static double parse(String text) {
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }
}
