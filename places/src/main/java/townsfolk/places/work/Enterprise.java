package townsfolk.places.work;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.core.input.Origin;
import townsfolk.core.read.Band;

/**
 * A workplace before it has staff.
 *
 * @param area where its workers come from
 * @param size its least and most employees
 */
public record Enterprise(String id, int area, Band size, Coordinate point) {
    /** Reads size classes such as {@code 1-9} and {@code 250+}. An enterprise of "under 10" has at least one employee. */
    static List<Band> sizes(List<String> labels, Origin origin) {
        Map<String, Band> bands = Band.parseAll(labels);
        return labels.stream()
                .map(label -> {
                    Band band = bands.get(label);
                    if (band == null || band.high() < 0) {
                        throw origin.error("\"" + label + "\" is not a number of employees, such as 7, 10-49 or 250+.");
                    }
                    return new Band(band.low() < 0 ? Math.min(1, band.high()) : band.low(), band.high());
                })
                .toList();
    }
}
