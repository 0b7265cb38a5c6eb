package townsfolk.places.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import townsfolk.core.Internal;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.table.Dimension;

/** Where zones lie. Outlines may be given at several levels of the geography, and the finest one that there is counts. */
public final class ZoneMap {
    /** A zone, or an area of several. */
    record Outline(Geometry shape, int[] zones, Scatter scatter) {}

    private final Attribute zone;
    private final List<Outline> outlines = new ArrayList<>();
    private final @Nullable Outline[] outlineOfZone;

    /** @param levels shapes, by the grouping of the zones that they outline */
    public ZoneMap(Attribute zone, Map<Dimension, Shapes> levels) {
        this.zone = zone;
        outlineOfZone = new Outline[zone.size()];
        levels.entrySet().stream()
                .sorted(Comparator.comparingInt(level -> -level.getKey().size()))
                .forEachOrdered(level -> add(level.getKey(), level.getValue()));
    }

    private void add(Dimension level, Shapes shapes) {
        AreaLabels labels = new AreaLabels(level);
        Buckets zones = new Buckets(zone.size(), level.size(), level::category);
        shapes.byLabel().forEach((label, shape) -> {
            int area = labels.find(label, shapes.origin());
            if (area >= 0) {
                Outline outline = new Outline(shape, zones.rows(area), new Scatter(shape));
                int[] bare = IntStream.of(outline.zones)
                        .filter(each -> outlineOfZone[each] == null)
                        .toArray();
                IntStream.of(bare).forEach(each -> outlineOfZone[each] = outline);
                if (bare.length > 0) {
                    outlines.add(outline);
                }
            }
        });
    }

    /** The outline of a zone, or else of the smallest area around it that has one. */
    public Optional<Geometry> outline(int zoneCode) {
        return Optional.ofNullable(outlineOfZone[zoneCode]).map(Outline::shape);
    }

    /** Whether each of some zones has an {@link #outline}. */
    @Internal
    public boolean covers(IntPredicate zones) {
        return IntStream.range(0, zone.size()).filter(zones).allMatch(code -> outlineOfZone[code] != null);
    }

    /** Every outline that some zone goes by. */
    public List<Geometry> outlines() {
        return outlines.stream().map(Outline::shape).toList();
    }

    /** A random point in a zone's {@link #outline}. */
    public Optional<Coordinate> draw(int zoneCode, UniformRandomProvider random) {
        return Optional.ofNullable(outlineOfZone[zoneCode]).map(outline -> outline.scatter.draw(random));
    }

    /** Whether a zone's {@link #outline} is shared with others. */
    public boolean isCoarse(int zoneCode) {
        Outline outline = outlineOfZone[zoneCode];
        return outline != null && outline.zones.length > 1;
    }

    /** A way to tell which of these areas things lie in. */
    public Areas areas(Dimension level) {
        return new Areas(level, level.name().equals(zone.name()) ? outlines : List.of());
    }
}
