package townsfolk.cli.recipe.steps;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Maps;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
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
        implements StepSpec.Placing {

    record Sources(
            @Setting("The buildings to fill, in proportion to their dwellings.") @Nullable BuildingRules buildings,
            @Setting("Weighted points or grid squares, for households that no building has room for.")
                    WeightedPoints.@Nullable Settings points,
            @Setting(
                            "The attribute of households that a home must agree with, such as a postcode. Without it, the zone.")
                    @Nullable
                    Word within) {}

    @Override
    public Step prepare(Planning plan) {
        plan.columns().requireHouseholds(Word.of("homes", origin));
        Stream.of(Positions.LONGITUDE, Positions.LATITUDE, "x", "y")
                .forEach(name -> plan.columns().claim(Unit.HOUSEHOLD, Word.of(name, origin)));
        Maps maps = plan.maps();
        plan.columns().provideHomes();
        Dimension within =
                homes.within == null ? maps.zones() : plan.vocabulary().dimension(homes.within);
        plan.columns().requireAddress(Word.of(within.name(), origin));
        if (homes.buildings == null
                && homes.points == null
                && plan.recipe().shapes().isEmpty()) {
            throw origin.error("homes need buildings or points, or the zones' outlines under shapes.");
        }
        return new Homes(
                origin,
                within,
                maps.map(),
                homes.buildings == null ? null : maps.buildings(homes.buildings, within),
                homes.points == null ? null : maps.points(homes.points, within),
                maps.crs());
    }
}
