package townsfolk.places.homes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;
import townsfolk.places.geo.Areas;
import townsfolk.places.geo.Earth;
import townsfolk.places.geo.Feature;
import townsfolk.places.geo.Layer;
import townsfolk.places.geo.MapFile;
import townsfolk.places.geo.Positions;
import townsfolk.places.geo.ShapeIndex;
import townsfolk.places.geo.TagRule;

/** Every building of a file, with its dwellings or the reason why nobody lives in it. */
public final class Buildings {
    private static final TagRule IS_BUILDING = new TagRule(Map.of("building", List.of("*")));

    /** @param dropped the reason, or an empty text for a building that is kept */
    record Building(String id, Coordinate point, int area, int dwellings, String dropped) {}

    private final BuildingRules rules;
    private final TagRule drop;
    private final TagRule keep;
    private final TagRule houses;
    private final List<Building> all;
    private final Dimension level;

    public Buildings(BuildingRules rules, Areas areas) {
        this.rules = rules;
        MapFile source = rules.from();

        level = areas.level();
        drop = new TagRule(rules.drop());
        keep = new TagRule(rules.keep());
        houses = new TagRule(rules.houses());
        Layer layer = source.readAll(feature -> IS_BUILDING.allHold(feature) || decides(feature));
        layer.require(rules.dwellings());
        layer.require(rules.levels());
        Map<String, Integer> premises = countPremises(layer);
        MapFile further = rules.surroundings();
        List<Feature> around = new ArrayList<>(layer.features());
        if (further != null) {
            around.addAll(further.readAll(this::decides).where(further.where()));
        }
        around.removeIf(feature -> !(decides(feature) && feature.shape().getArea() > 0));
        ShapeIndex<Feature> polygons = new ShapeIndex<>(around, Feature::shape);
        all = source.select(source.isOpenStreetMap() ? outlinedBuildings(layer) : layer).features().stream()
                .map(feature -> judge(feature, premises, polygons, areas))
                .toList();
    }

    /** A node that is tagged as a building is nearly always an entrance, or a label on an outline. */
    private static Layer outlinedBuildings(Layer layer) {
        List<Feature> outlined = layer.features().stream()
                .filter(feature -> IS_BUILDING.allHold(feature) && !(feature.shape() instanceof Point))
                .toList();
        return new Layer(layer.origin(), layer.names(), outlined);
    }

    private boolean decides(Feature feature) {
        return drop.firstMatch(feature).isPresent() || keep.firstMatch(feature).isPresent();
    }

    private Map<String, Integer> countPremises(Layer buildings) {
        Map<String, Integer> counts = new HashMap<>();
        BuildingRules.Premises premises = rules.premises();
        if (premises != null) {

            Layer rows = premises.file() == null
                    ? buildings
                    : rules.from().withFile(premises.file()).read();
            rows.require(premises.building());
            rows.where(premises.where()).forEach(row -> counts.merge(row.tag(premises.building()), 1, Integer::sum));
            counts.remove("");
            if (buildings.features().stream().map(rules.from()::idOf).noneMatch(counts::containsKey)) {
                throw rows.origin()
                        .error("none of the premises has the " + rules.from().id() + " of a building as its "
                                + premises.building() + ".");
            }
        }
        return counts;
    }

    private Building judge(Feature feature, Map<String, Integer> premises, ShapeIndex<Feature> polygons, Areas areas) {
        String id = rules.from().idOf(feature);
        if (feature.shape().isEmpty()) {
            return new Building(id, Positions.NOWHERE, -1, 0, "no position");
        }
        Coordinate point = feature.point();
        int area = areas.find(feature, point, rules.from());
        double given = premises.containsKey(id) ? premises.get(id) : rules.given(feature);
        double footprint = Earth.squareMetres(feature.shape());
        String dropped = use(feature, polygons.touching(Feature.SHAPES.createPoint(point)))
                .or(() -> Optional.of("no dwellings").filter(reason -> given == 0))
                .or(() -> Optional.of("too small")
                        .filter(reason -> !(given > 0) && footprint > 0 && footprint < rules.minFootprint()))
                .orElse(area < 0 ? "outside the zones" : "");
        double dwellings = given > 0
                ? given
                : houses.firstMatch(feature).isPresent() ? 1 : footprint * rules.floors(feature) / rules.floorArea();
        return new Building(id, point, area, dropped.isEmpty() ? Math.max(1, (int) Math.rint(dwellings)) : 0, dropped);
    }

    /** What a building is used for, if not for living in. */
    private Optional<String> use(Feature building, List<Feature> around) {
        if (Stream.concat(Stream.of(building), around.stream())
                .anyMatch(each -> keep.firstMatch(each).isPresent())) {
            return Optional.empty();
        }
        return drop.firstMatch(building).or(() -> around.stream()
                .flatMap(polygon -> drop.firstMatch(polygon).stream())
                .findFirst()
                .map(tag -> "inside " + tag));
    }

    /** The dwellings in each area. */
    public double[] dwellings() {
        double[] sums = new double[level.size()];
        all.stream()
                .filter(building -> building.area >= 0)
                .forEach(building -> sums[building.area] += building.dwellings);
        return sums;
    }

    List<Building> all() {
        return all;
    }

    /** Accounts for every building that was read. */
    void report(Findings findings) {
        Map<String, Long> reasons = all.stream()
                .filter(building -> !building.dropped.isEmpty())
                .collect(Collectors.groupingBy(Building::dropped, TreeMap::new, Collectors.counting()));
        long kept = all.stream().filter(building -> building.dropped.isEmpty()).count();
        String dropped = reasons.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(reason -> reason.getValue() + " " + reason.getKey())
                .collect(Collectors.joining(", "));
        String account = String.format(
                Locale.ROOT,
                "%s: of %,d buildings, %,d are kept, with %,.0f dwellings. Dropped: %s.",
                rules.from().file().getFileName(),
                all.size(),
                kept,
                Arrays.stream(dwellings()).sum(),
                reasons.isEmpty() ? "none" : dropped);
        if (kept == 0) {
            findings.warn(account);
        } else {
            findings.note(account);
        }
    }
}
