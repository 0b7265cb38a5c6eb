package townsfolk.places.homes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.step.StepContext;
import townsfolk.places.Town;
import townsfolk.places.geo.Areas;
import townsfolk.places.geo.Crs;
import townsfolk.places.geo.MapFile;
import townsfolk.places.geo.ZoneMap;

class HomesTest {
    @TempDir
    Path folder;

    private final StepContext context = StepContext.seeded(1);

    private static BuildingRules rules(
            MapFile source, BuildingRules.@Nullable Premises premises, @Nullable MapFile surroundings) {
        return new BuildingRules(
                source,
                premises,
                surroundings,
                Map.of("amenity", List.of("school"), "shop", List.of("*")),
                Map.of("building", List.of("dormitory")),
                null,
                null,
                Map.of("building", List.of("house")),
                2,
                100,
                30);
    }

    private Population place(int households, @Nullable BuildingRules rules, WeightedPoints.@Nullable Settings points) {
        ZoneMap map = Town.map(folder);
        Areas areas = map.areas(Town.ZONES);
        return new Homes(
                        Town.HERE,
                        Town.ZONES,
                        map,
                        rules == null ? null : new Buildings(rules, areas),
                        points == null ? null : new WeightedPoints(points, areas),
                        Crs.of("EPSG:3857", Town.HERE))
                .apply(Town.people(households, row -> 0, row -> 40), context);
    }

    private BuildingRules flats() {
        return rules(
                MapFile.of(Town.write(
                        folder.resolve("flats.csv"),
                        "lon,lat,building:flats\n0.001,0.001,1\n0.002,0.001,9\n0.003,0.001,30\n")),
                null,
                null);
    }

    @Test
    void everyBuildingIsKeptWithItsDwellingsOrDroppedWithAReason() {
        // A side of 0.0002 degrees makes a footprint of 492 square metres.
        Path file = Town.geoJson(
                folder.resolve("buildings.geojson"),
                Town.square("\"building:flats\": \"7\"", 0.001, 0.001, 0.0002),
                Town.square("\"building:levels\": 5", 0.002, 0.001, 0.0002),
                Town.square("\"building:levels\": \"3;4\", \"shop\": \"no\"", 0.003, 0.001, 0.0002),
                Town.square("\"building\": \"house\"", 0.004, 0.001, 0.0002),
                Town.square("\"building\": \"dormitory\"", 0.0061, 0.0061, 0.0002),
                Town.square("", 0.007, 0.007, 0.0002),
                Town.square("\"shop\": \"bakery\"", 0.005, 0.001, 0.0002),
                Town.square("", 0.006, 0.001, 0.00004),
                Town.square("", 0.5, 0.5, 0.0002),
                "{\"geometry\": null}");
        Path grounds = Town.geoJson(
                folder.resolve("grounds.geojson"), Town.square("\"amenity\": \"school\"", 0.006, 0.006, 0.002));
        Frame list = place(5, rules(MapFile.of(file), null, MapFile.of(grounds)), null)
                .lists()
                .get("buildings");
        assertThat(Town.numbers(list, "dwellings")).containsExactly(7, 25, 10, 1, 10, 0, 0, 0, 0, 0);
        assertThat(Town.texts(list, "dropped"))
                .containsExactly(
                        "",
                        "",
                        "",
                        "",
                        "",
                        "inside amenity=school",
                        "shop=bakery",
                        "too small",
                        "outside the zones",
                        "no position");
        assertThat(context.findings().notes().get(0)).contains("of 10 buildings, 5 are kept, with 53 dwellings");
    }

    @Test
    void aRegistersPremisesAreCountedForTheirBuilding() {
        Path file = Town.write(
                folder.resolve("register.csv"),
                """
                OID,type,part_of,east,North
                B1,building,,100,100
                P1,flat,B1,,
                P2,flat,B1,,
                P3,office,B1,,
                B2,building,,1200,100
                """);
        MapFile source = new MapFile(
                file, "EPSG:3857", "east", "north", null, Map.of("type", List.of("building")), "oid", null, null);
        Population placed = place(
                2,
                rules(source, new BuildingRules.Premises(null, Map.of("type", List.of("flat")), "part_of"), null),
                null);
        assertThat(Town.numbers(placed.lists().get("buildings"), "dwellings")).containsExactly(2, 1);
        assertThat(Town.texts(placed.lists().get("buildings"), "area")).containsExactly("west", "east");
        assertThat(Town.texts(placed.households(), "x")).containsExactly("100.0", "100.0");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 17, 39, 40, 41, 100})
    void householdsFollowDwellingsAndNoBuildingIsOverWhileAnotherHasRoom(int households) {
        Frame list = place(households, flats(), null).lists().get("buildings");
        double[] dwellings = Town.numbers(list, "dwellings");
        double[] housed = Town.numbers(list, "households");
        assertThat(Arrays.stream(housed).sum()).isEqualTo(households);
        for (int i = 0; i < 3; i++) {
            assertThat(housed[i])
                    .isBetween(Math.floor(dwellings[i] * households / 40), Math.ceil(dwellings[i] * households / 40));
        }
        assertThat(context.findings().warnings()).hasSize(households > 40 ? 1 : 0);
    }

    @Test
    void theGridTakesWhoeverDoesNotFitAndCountsThoseWhoDo() {
        // The first square holds the buildings, and half of the second lies in the other zone.
        Path grid = Town.write(folder.resolve("grid.csv"), "x,y,people\n0,0,50\n0.008,0,100\n");
        MapFile squares = new MapFile(grid, null, null, null, 0.004, Map.of(), null, null, null);
        Frame homes = place(100, flats(), new WeightedPoints.Settings(squares, "people"))
                .households();
        assertThat(Town.texts(homes, "building_id"))
                .filteredOn(id -> !id.isEmpty())
                .hasSize(40);
        assertThat(Arrays.stream(Town.numbers(homes, "longitude")).filter(x -> x < 0.004))
                .hasSize(50);
        assertThat(Arrays.stream(Town.numbers(homes, "longitude")).filter(x -> x > 0.008 && x < 0.01))
                .hasSize(50);
    }

    @Test
    void withNothingElseHomesAreSpreadOverTheZone() {
        double[] longitudes = Town.numbers(place(2000, null, null).households(), "longitude");
        assertThat(Arrays.stream(longitudes)).allMatch(x -> x > 0 && x < 0.01);
        assertThat(Arrays.stream(longitudes).filter(x -> x < 0.0025).count()).isBetween(430L, 570L);
    }

    @Test
    void aZoneWithoutAnyPlaceIsNamed() {
        Homes homes = new Homes(Town.HERE, Town.ZONES, new ZoneMap(Town.ZONE, Map.of()), null, null, Town.DEGREES);
        assertThatThrownBy(() -> homes.apply(Town.people(3, row -> 1, row -> 40), context))
                .hasMessageContaining("recipe.yaml:1: households in east have no building, point or shape");
    }
}
