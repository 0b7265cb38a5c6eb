package townsfolk.places.geo;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import townsfolk.core.input.Origin;
import townsfolk.places.geo.osm.OsmElements;

/**
 * Assembles the wanted nodes, ways and multipolygons of an extract. It reads the file three times, for relations, ways
 * and nodes, so that memory follows what is wanted and the file may be in any order. An extract cuts what crosses its
 * edge; such an outline is closed over the nodes that are left.
 */
final class OpenStreetMap {
    private static final Set<String> RING_ROLES = Set.of("outer", "inner", "outline", "");

    /** A way or a relation, as the ways of its rings. */
    private record Outline(String id, Map<String, String> tags, List<Long> ways) {}

    private final Origin origin;
    private final Predicate<Feature> wanted;
    private final List<Outline> outlines = new ArrayList<>();
    private final Map<Long, long[]> nodesOfWay = new HashMap<>();
    private final List<Feature> features = new ArrayList<>();
    private long[] nodeIds = {};
    private double[] positions = {};

    private OpenStreetMap(Origin origin, Predicate<Feature> wanted) {
        this.origin = origin;
        this.wanted = wanted;
    }

    /** Each feature gets the tag {@code id}, as in {@code way/42}. */
    static Layer read(Path file, Predicate<Feature> wanted) {
        OpenStreetMap map = new OpenStreetMap(Origin.of(file), wanted);
        map.readRelations(file);
        map.readWays(file);
        map.readNodes(file);
        map.dropRepeats();
        map.outlines.forEach(outline -> map.add(outline.id, outline.tags, map.area(outline.ways)));
        return new Layer(map.origin, List.of(), map.features);
    }

    private void readRelations(Path file) {
        new OsmElements() {
            @Override
            public void relation(long id, List<Member> members, Map<String, String> tags) {
                if (isWanted(tags)) {
                    List<Long> ways = members.stream()
                            .filter(member -> RING_ROLES.contains(member.role()))
                            .map(Member::way)
                            .distinct()
                            .toList();
                    outlines.add(new Outline("relation/" + id, tags, ways));
                    ways.forEach(way -> nodesOfWay.put(way, new long[0]));
                }
            }
        }.scan(file);
    }

    /** The relation of a building that is drawn in parts repeats its outline, if that is a building or a relation itself. */
    private void dropRepeats() {
        Set<Long> buildings = outlines.stream()
                .filter(outline -> outline.id.startsWith("way/") && outline.tags.containsKey("building"))
                .map(way -> way.ways.get(0))
                .collect(Collectors.toSet());
        outlines.removeIf(outline -> outline.id.startsWith("relation/")
                && "building".equals(outline.tags.get("type"))
                && (outline.ways.isEmpty() || outline.ways.stream().anyMatch(buildings::contains)));
    }

    private void readWays(Path file) {
        new OsmElements() {
            @Override
            public void way(long id, long[] nodes, Map<String, String> tags) {
                if (isWanted(tags)) {
                    outlines.add(new Outline("way/" + id, tags, List.of(id)));
                    nodesOfWay.put(id, nodes);
                } else {
                    nodesOfWay.replace(id, nodes);
                }
            }
        }.scan(file);
    }

    private void readNodes(Path file) {
        nodeIds = nodesOfWay.values().stream()
                .flatMapToLong(LongStream::of)
                .sorted()
                .toArray();
        positions = new double[2 * nodeIds.length];
        Arrays.fill(positions, Double.NaN);
        Crs degrees = Crs.of(null, origin);
        new OsmElements() {
            @Override
            public void node(long id, double longitude, double latitude, Map<String, String> tags) {
                corner(id, longitude, latitude);
                if (isWanted(tags)) {
                    add("node/" + id, tags, Feature.SHAPES.createPoint(new Coordinate(longitude, latitude)));
                }
            }

            @Override
            public void corner(long id, double longitude, double latitude) {
                Coordinate at = degrees.toDegrees(longitude, latitude, origin);
                // An id may be listed twice, but a search for it always ends at the same place.
                int index = Arrays.binarySearch(nodeIds, id);
                if (index >= 0) {
                    positions[2 * index] = at.x;
                    positions[2 * index + 1] = at.y;
                }
            }
        }.scan(file);
    }

    private boolean isWanted(Map<String, String> tags) {
        return !tags.isEmpty() && wanted.test(new Tagged(origin, tags, Feature.SHAPES.createPoint()));
    }

    private void add(String id, Map<String, String> tags, Geometry shape) {
        tags.put("id", id);
        features.add(new Tagged(new Origin(origin.file() + " (" + id + ")", 0), Map.copyOf(tags), shape));
    }

    /** What lies inside an odd number of rings, which settles courtyards without trusting the roles. */
    private Geometry area(List<Long> ways) {
        LineMerger merger = new LineMerger();
        ways.forEach(way -> merger.add(line(requireNonNull(nodesOfWay.get(way)))));
        Geometry area = Feature.SHAPES.createPolygon();
        for (Object line : merger.getMergedLineStrings()) {
            CoordinateList corners = new CoordinateList(((LineString) line).getCoordinates());
            corners.closeRing();
            if (corners.size() > 3) {
                Geometry ring = Feature.SHAPES.createPolygon(corners.toCoordinateArray());
                Geometry inside = ring.isValid() ? ring : GeometryFixer.fix(ring);
                area = area.isEmpty() ? inside : Polygons.overlay(area, inside, OverlayNG.SYMDIFFERENCE);
            }
        }
        return area;
    }

    private LineString line(long[] nodes) {
        Coordinate[] found = LongStream.of(nodes)
                .mapToInt(node -> 2 * Arrays.binarySearch(nodeIds, node))
                .filter(index -> !Double.isNaN(positions[index]))
                .mapToObj(index -> new Coordinate(positions[index], positions[index + 1]))
                .toArray(Coordinate[]::new);
        return found.length < 2 ? Feature.SHAPES.createLineString() : Feature.SHAPES.createLineString(found);
    }
}
