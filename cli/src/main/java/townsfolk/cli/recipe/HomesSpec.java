package townsfolk.cli.recipe;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.core.table.Dimension;
import townsfolk.places.geo.Positions;
import townsfolk.places.homes.BuildingRules;
import townsfolk.places.homes.Homes;
import townsfolk.places.homes.WeightedPoints;

/** The step that gives every household a position. */
record HomesSpec(
        @Setting("Puts households on the map. With no keys, each gets a random point in its zone's shape.")
                Sources homes,
        Origin origin)
        implements StepSpec {

    record Sources(
            @Setting("The buildings to fill, in proportion to their dwellings.") @Nullable BuildingRules buildings,
            @Setting("Weighted points or grid squares, for households that no building has room for.")
                    WeightedPoints.@Nullable Settings points,
            @Setting(
                            "The attribute of households that a home must agree with, such as a postcode. Without it, the zone.")
                    @Nullable
                    Text within) {}

    @Override
    public Step prepare(Plan plan) {
        plan.requireHouseholds(new Text("homes", origin));
        Stream.of(Positions.LONGITUDE, Positions.LATITUDE, "x", "y")
                .forEach(name -> plan.claim(Unit.HOUSEHOLD, new Text(name, origin)));
        Atlas atlas = plan.atlas();
        atlas.provideHomes();
        Dimension within = homes.within == null ? atlas.zones() : atlas.dimension(homes.within);
        plan.require(Unit.HOUSEHOLD, new Text(within.name(), origin));
        if (homes.buildings == null
                && homes.points == null
                && plan.recipe().shapes().isEmpty()) {
            throw origin.error("homes need buildings or points, or the zones' outlines under shapes.");
        }
        return new Homes(
                origin,
                within,
                atlas.map(),
                homes.buildings == null ? null : atlas.buildings(homes.buildings, within),
                homes.points == null ? null : atlas.points(homes.points, within),
                atlas.crs());
    }
}
