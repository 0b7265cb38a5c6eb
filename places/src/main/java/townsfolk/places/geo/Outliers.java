package townsfolk.places.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Population;
import townsfolk.core.step.Findings;

/** Finds sites that lie far from everyone, as one does whose address was matched to another country. */
@Internal
public final class Outliers {
    private static final double FAR = 25_000;
    /** Homes count by the hundredth of a degree, which is near enough and far fewer. */
    private static final double GRID = 100;

    private Outliers() {}

    /** Without the file's folders, so that the report is the same wherever the data lies. */
    private static String where(Origin origin) {
        return origin.toString().replaceFirst("^[^(]*[/\\\\]", "");
    }

    /** Warns of them, if the population has homes. */
    public static void report(List<Feature> sites, Population people, Findings findings) {
        List<Coordinate> homes = Positions.in(people.households()).stream()
                .flatMap(Positions::known)
                .map(at -> new Coordinate(Math.round(at.x * GRID) / GRID, Math.round(at.y * GRID) / GRID))
                .distinct()
                .toList();
        PointTree tree = new PointTree(homes.size(), homes::get);
        List<String> far = new ArrayList<>();
        for (Feature site : tree.isEmpty() ? List.<Feature>of() : sites) {
            Coordinate point = site.point();
            double metres = Earth.metres(point, homes.get(tree.nearest(point, 1, Double.POSITIVE_INFINITY)[0]));
            if (metres > FAR) {
                String name = site.tag("name").isEmpty() ? "" : site.tag("name") + ", ";
                far.add(String.format(Locale.ROOT, "%s (%s%,.0f km)", where(site.origin()), name, metres / 1000));
            }
        }
        if (!far.isEmpty()) {
            findings.warn(String.format(
                    Locale.ROOT,
                    "%,d of %,d sites %s far outside the zones, over 25 km from any home: %s. Check the coordinates and the crs, or leave such sites out with where.",
                    far.size(),
                    sites.size(),
                    far.size() == 1 ? "lies" : "lie",
                    Labels.list(far)));
        }
    }
}
