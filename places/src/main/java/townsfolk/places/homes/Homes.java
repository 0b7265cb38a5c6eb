package townsfolk.places.homes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;
import townsfolk.places.geo.Crs;
import townsfolk.places.geo.Lists;
import townsfolk.places.geo.Positions;
import townsfolk.places.geo.Shares;
import townsfolk.places.geo.ZoneMap;
import townsfolk.places.homes.Buildings.Building;

/**
 * Gives every household a position. An area's buildings fill in proportion to their dwellings, so that none is over
 * capacity while another has room. Its weighted points take whoever does not fit, and with neither, a home is a random
 * point in the zone.
 *
 * @param within the areas that households stay in, which the buildings and points were read for
 * @param crs the system of the columns x and y
 */
public record Homes(
        Origin origin,
        Dimension within,
        ZoneMap map,
        @Nullable Buildings buildings,
        @Nullable WeightedPoints points,
        Crs crs)
        implements Step {

    /** The position of each person's home, once there are homes. */
    public static Optional<IntFunction<Coordinate>> of(Population people) {
        return Positions.in(people.households()).map(homes -> {
            long unknown = people.households().size() - homes.known().count();
            if (unknown > 0) {
                throw new Origin("households.csv", 0)
                        .error("longitude or latitude is missing or not a number for " + unknown
                                + " of the households.");
            }
            return person -> homes.at(people.householdOf()[person]);
        });
    }

    @Override
    public Population apply(Population people, StepContext context) {
        Positions positions = Positions.unknown(people.households().size());
        int[] buildingOf = fillAreas(people, positions, context);
        scatterTheRest(people.households().levels(people.zone()), positions, context);
        Population placed = people;
        if (buildings != null) {
            buildings.report(context.findings());
            placed = placed.with(Unit.HOUSEHOLD, Lists.ids("building_id", buildingOf))
                    .withList("buildings", list(buildings.all(), buildingOf));
        }
        for (Column coordinate : positions.columns(crs)) {
            placed = placed.with(Unit.HOUSEHOLD, coordinate);
        }
        return placed;
    }

    /** Whether every household will find a building, point or shape, if only these zones have people. */
    @Internal
    public boolean hasRoomIn(String zone, IntPredicate inhabited) {
        BitSet built = new BitSet();
        if (buildings != null) {
            buildings.all().stream()
                    .filter(building -> building.dwellings() > 0 && building.area() >= 0)
                    .forEach(building -> built.set(building.area()));
        }
        IntPredicate served = area -> area >= 0 && (built.get(area) || (points != null && points.cover(area)));
        // A household may lack any column but its zone, and then only a shape will do.
        return map.covers(inhabited)
                || (within.name().equals(zone)
                        && IntStream.range(0, within.attribute().size())
                                .allMatch(level -> served.test(within.category(level))
                                        || !inhabited.test(level)
                                        || map.outline(level).isPresent()));
    }

    /** Positions those whom their area's buildings and points take, and returns each household's building or -1. */
    private int[] fillAreas(Population people, Positions positions, StepContext context) {
        Levels zones =
                new Derived(people).view(Unit.HOUSEHOLD, List.of(within.name())).levels(within.name());
        List<Building> stock = buildings == null ? List.of() : buildings.all();
        Buckets stockOfArea = new Buckets(
                stock.size(),
                within.size(),
                i -> stock.get(i).dwellings() > 0 ? stock.get(i).area() : -1);
        Buckets householdsOfArea = new Buckets(zones.size(), within.size(), row -> within.category(zones.code(row)));
        int[] buildingOf = Lists.unlinked(zones.size());
        List<String> crowded = new ArrayList<>();
        for (int area = 0; area < within.size(); area++) {
            String name = within.categories().get(area);
            UniformRandomProvider random = context.random().child(name).generator();
            int[] rows = ArraySampler.shuffle(random, householdsOfArea.rows(area));
            int[] own = stockOfArea.rows(area);
            double[] dwellings =
                    IntStream.of(own).mapToDouble(i -> stock.get(i).dwellings()).toArray();
            long room = Math.round(Arrays.stream(dwellings).sum() * context.fraction());
            WeightedPoints rest = points != null && points.cover(area) ? points : null;
            int inside = own.length > 0 && rest == null ? rows.length : (int) Math.min(rows.length, room);
            if (inside > room) {
                crowded.add(String.format(Locale.ROOT, "%s (%,d in %,d)", name, inside, room));
            }
            List<Coordinate> homes = new ArrayList<>();
            for (int building : Shares.repeat(Shares.split(inside, dwellings, random))) {
                buildingOf[rows[homes.size()]] = own[building];
                homes.add(stock.get(own[building]).point());
            }
            if (rest != null && inside < rows.length) {
                homes.addAll(rest.draw(area, rows.length - inside, homes, random));
            }
            IntStream.range(0, homes.size()).forEach(i -> positions.set(rows[i], homes.get(i)));
        }
        if (!crowded.isEmpty()) {
            context.findings()
                    .warn(
                            "There are more households than dwellings in " + Labels.list(crowded)
                                    + ", so all buildings there are over capacity alike. Give points for the rest, or a smaller floor_area.");
        }
        return buildingOf;
    }

    private void scatterTheRest(Levels zones, Positions positions, StepContext context) {
        Buckets rest = new Buckets(
                zones.size(),
                zones.attribute().size(),
                row -> Double.isNaN(positions.longitudes()[row]) ? zones.code(row) : -1);
        List<String> names = zones.attribute().levels();
        int[] used = IntStream.range(0, rest.count())
                .filter(zone -> rest.size(zone) > 0)
                .toArray();
        List<String> bare = IntStream.of(used)
                .filter(zone -> map.outline(zone).isEmpty())
                .mapToObj(names::get)
                .toList();
        if (!bare.isEmpty()) {
            throw origin.error("households in " + Labels.list(bare) + " have no building, point or shape to live in. "
                    + "Give the recipe shapes that have these labels, or shapes of a level above.");
        }
        for (int zone : used) {
            UniformRandomProvider random =
                    context.random().child(names.get(zone)).child("scatter").generator();
            IntStream.of(rest.rows(zone))
                    .forEach(row -> positions.set(row, map.draw(zone, random).orElseThrow()));
        }
        int all = IntStream.of(used).map(rest::size).sum();
        int coarse = IntStream.of(used).filter(map::isCoarse).map(rest::size).sum();
        String note = "%,d homes are random points in their zone"
                + (coarse == 0 ? "." : ", or for the %,d whose zone has no shape, in the area around it.");
        if (all > 0) {
            context.findings().note(String.format(Locale.ROOT, note, all, coarse));
        }
    }

    private Frame list(List<Building> stock, int[] buildingOf) {
        Positions positions = Positions.of(stock.stream().map(Building::point).toList());
        Attribute area = Attribute.of("area", within.categories());
        return positions.after(
                crs,
                Numbers.serial("building_id", stock.size()),
                Lists.text("source_id", stock.stream().map(Building::id).toList()),
                Levels.of(area, stock.size(), i -> stock.get(i).area()),
                Lists.text("dropped", stock.stream().map(Building::dropped).toList()),
                Lists.whole("dwellings", stock, Building::dwellings),
                Lists.tally("households", stock.size(), buildingOf));
    }
}
