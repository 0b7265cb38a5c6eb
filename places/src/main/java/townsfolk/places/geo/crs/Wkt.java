package townsfolk.places.geo.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A node of well-known text, such as {@code UNIT["Meter", 1.0]}. What is amiss is an {@link IllegalArgumentException}. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final Pattern TOKEN = Pattern.compile("(\\w+)\\s*[\\[(]|([\\])])|\"([^\"]*)\"|([^\\s,\\[\\]()\"]+)");

    static Wkt parse(String text) {
        Deque<Wkt> open = new ArrayDeque<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group(1) != null) {
                open.push(new Wkt(token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
            } else if (token.group(2) != null && !open.isEmpty()) {
                Wkt closed = open.pop();
                if (open.isEmpty()) {
                    return closed;
                }
                open.element().children.add(closed);
            } else if (!open.isEmpty()) {
                open.element().values.add(token.group(token.group(3) == null ? 4 : 3));
            }
        }
        throw new IllegalArgumentException("it is not well-known text");
    }

    /** A name without what Esri and the OGC spell differently: case, spaces and punctuation. */
    static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    Stream<Wkt> all(String keywords) {
        return children.stream().filter(child -> child.keyword.matches(keywords));
    }

    Wkt one(String keywords) {
        return all(keywords)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("its " + keyword + " has no " + keywords));
    }

    String value(int index) {
        if (index >= values.size()) {
            throw new IllegalArgumentException("its " + keyword + " is incomplete");
        }
        return values.get(index);
    }

    double number(int index) {
        return Double.parseDouble(value(index));
    }

    Optional<String> epsgCode() {
        return all("AUTHORITY|ID")
                .filter(id -> id.value(0).equalsIgnoreCase("EPSG"))
                .map(id -> id.value(1))
                .findFirst();
    }

    /** The system without its heights. */
    Wkt horizontal() {
        return keyword.matches("COMPD_CS|COMPOUNDCRS") ? one("PROJCS|GEOGCS|PROJCRS|GEOGCRS") : this;
    }
}
