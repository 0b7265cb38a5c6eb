package townsfolk.places.homes;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Setting;
import townsfolk.places.geo.Feature;
import townsfolk.places.geo.MapFile;

/** Where buildings come from, which of them are lived in, and how many dwellings each has. */
public record BuildingRules(
        @Setting(value = "The file of buildings.", shorthand = true) MapFile from,
        @Setting("For an address register: the rows that are flats, which are counted for their building.") @Nullable
                Premises premises,
        @Setting("A further map, whose polygons drop or keep the buildings that stand in them.") @Nullable
                MapFile surroundings,
        @Setting(
                        value = "Drops a building that has one of these tags, or stands in a polygon that has.",
                        otherwise = NOT_LIVED_IN)
                Map<String, List<String>> drop,
        @Setting(
                        value = "Keeps such a building after all, by its own tags or its polygon's.",
                        otherwise = "{building: [dormitory], amenity: [dormitory, student_accommodation]}")
                Map<String, List<String>> keep,
        @Setting("The column or tag that counts dwellings. Without it, building:flats.") @Nullable String dwellings,
        @Setting("The column or tag that counts levels. Without it, building:levels.") @Nullable String levels,
        @Setting(
                        value = "The tags of a building that is one dwelling, whatever its size.",
                        otherwise =
                                "{building: [house, detached, semidetached_house, bungalow, cabin, farm, houseboat]}")
                Map<String, List<String>> houses,
        @Setting(value = "The levels of a building that does not give them.", otherwise = "2") double assumedLevels,
        @Setting(value = "Square metres of floor for each dwelling, walls and stairs included.", otherwise = "100")
                double floorArea,
        @Setting(value = "The square metres under which a footprint is taken for a shed.", otherwise = "30")
                double minFootprint) {

    static final String NOT_LIVED_IN =
            """
            {building: [retail, supermarket, kiosk, commercial, office, school, kindergarten, college, university, \
            hospital, hotel, public, civic, government, industrial, warehouse, service, garage, garages, carport, \
            parking, shed, roof, barn, farm_auxiliary, greenhouse, silo, church, cathedral, chapel, mosque, synagogue, \
            temple, museum, sports_hall, stadium, train_station, transportation, construction, ruins], \
            shop: ["*"], office: ["*"], \
            amenity: [school, kindergarten, college, university, hospital, clinic, place_of_worship, library, theatre, \
            cinema, townhall, courthouse, police, fire_station, community_centre, marketplace, fuel], \
            tourism: [hotel, hostel, motel, guest_house, museum], landuse: [industrial, retail]}""";

    public BuildingRules {
        if (floorArea <= 0 || assumedLevels <= 0) {
            throw new IllegalArgumentException("floor_area and assumed_levels must be more than 0.");
        }
        if (premises != null && from.id() == null) {
            throw new IllegalArgumentException(
                    "premises need an id under from: the column that their " + premises.building() + " refers to.");
        }
    }

    /** The files that are read. */
    public List<Path> files() {
        Path flats = premises == null ? null : premises.file();
        Path around = surroundings == null ? null : surroundings.file();
        return Stream.of(from.file(), flats, around).filter(Objects::nonNull).toList();
    }

    /** The rows of a register that are flats. */
    public record Premises(
            @Setting("Their file, if it is not that of the buildings.") @Nullable Path file,
            @Setting("Picks them out by the values of these columns.") Map<String, List<String>> where,
            @Setting("The column that holds the id of their building.") String building) {}

    /** The dwellings that a building says it has, or NaN. */
    double given(Feature building) {
        return dwellings == null || Double.isNaN(building.number(dwellings))
                ? building.number("building:flats")
                : building.amount(dwellings);
    }

    double floors(Feature building) {
        double given = building.number(levels == null ? "building:levels" : levels);
        return given > 0 ? given : assumedLevels;
    }
}
