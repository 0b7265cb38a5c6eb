package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import townsfolk.places.geo.Feature;
import townsfolk.places.geo.MapFile;
import townsfolk.places.geo.Shapes;

/** The steps that put a population on the map, on one that was made elsewhere. */
class PlacesTest {
    @TempDir
    Path folder;

    /** Writes people who live alone, of the ages 0 to 49 in turn, and a recipe that loads them. */
    private Path recipe(List<String> zones, int each, String rest) {
        StringBuilder persons = new StringBuilder("person_id,zone,age,household_id,role\n");
        StringBuilder households = new StringBuilder("household_id,type\n");
        for (int i = 0; i < zones.size() * each; i++) {
            persons.append(i + "," + zones.get(i / each) + "," + i % 50 + "," + i + ",single\n");
            households.append(i + ",single\n");
        }
        Townsfolk.write(folder.resolve("people/persons.csv"), persons.toString());
        Townsfolk.write(folder.resolve("people/households.csv"), households.toString());
        return Townsfolk.write(folder.resolve("recipe.yaml"), "steps:\n  - {load: people, zone: zone}\n" + rest);
    }

    private Path run(Path recipe, String name, Object... options) {
        Path out = folder.resolve(name);
        Townsfolk.run(Stream.concat(Stream.of("run", recipe, "-o", out), Stream.of(options))
                        .toArray())
                .succeeds();
        return out;
    }

    private static String townShapes() {
        return "shapes: {zone: '" + Townsfolk.ROOT.resolve("data/quickstart/zones.geojson") + "'}\n";
    }

    @Test
    void anyPopulationIsPlacedAlikeOnAnyNumberOfThreads() {
        Townsfolk.write(folder.resolve("schools.csv"), "name,lon,lat\nOld,3.005,0.03\nNew,3.015,0.03\n");
        Path recipe = recipe(
                List.of("Abbeyfield", "Brookside"),
                500,
                """
                  - homes: {}
                  - schools: {from: schools.csv, kinds: {primary: {ages: 5-9, capacity: 40}}}
                  - workplaces: {workers: {age: 20+}, jobs: jobs, enterprises: firms, within: zone, decay: 500}
                crs: EPSG:32631
                tables:
                  firms:
                    rows: [[employees, count], [1-9, 10], [50+, 2]]
                    split: {zone: {persons: {age: 20+}}}
                  jobs:
                    rows: [[age, count], [20-49, 400]]
                    split: {zone: firms}
                """
                        + townShapes());
        Path out = run(recipe, "one", "--threads", 1);
        Path other = run(recipe, "four", "--threads", 4);
        for (String file : List.of("persons.csv", "households.csv", "schools.csv", "workplaces.csv", "report.html")) {
            assertThat(other.resolve(file)).hasSameBinaryContentAs(out.resolve(file));
        }
        assertThat(Townsfolk.count(out.resolve("persons.csv"), "school_id"))
                .isEqualTo(Map.of("", 920, "1", 40, "2", 40));
        assertThat(Townsfolk.count(out.resolve("persons.csv"), "workplace_id"))
                .containsEntry("", 600)
                .hasSize(13);
        assertThat(Townsfolk.count(out.resolve("workplaces.csv"), "area", "min_employees"))
                .isEqualTo(Map.of("Abbeyfield 1", 5, "Abbeyfield 50", 1, "Brookside 1", 5, "Brookside 50", 1));
        // 0.005 degrees east of the central meridian of a UTM zone, on the equator.
        assertThat(Townsfolk.rows(out.resolve("schools.csv")).get(0)).containsEntry("x", "500556.4");
        assertThat(Townsfolk.read(out.resolve("report.html")))
                .contains("Homes in squares of", "distance to school", "distance to work");
    }

    @Test
    void theQuickstartsHomesReachTheExportsAndLaterSteps() {
        Path town = run(Townsfolk.QUICKSTART, "town");
        Map<String, String> home =
                Townsfolk.rows(town.resolve("households.csv")).get(0);
        Townsfolk.run("export", town, "--format", "geojson", "-o", folder.resolve("map"))
                .succeeds();
        assertThat(Townsfolk.read(folder.resolve("map/households.geojson")))
                .contains("[" + home.get("longitude") + "," + home.get("latitude") + "]");
        Townsfolk.write(folder.resolve("s.csv"), "x,y\n" + home.get("x") + "," + home.get("y"));
        Path later = run(
                Townsfolk.write(
                        folder.resolve("later.yaml"),
                        """
                steps:
                  - load: town
                  - schools: {from: {file: s.csv, crs: 32631}, kinds: {primary: {ages: 5-9, capacity: 50, spread: 1}}}
                """),
                "later");
        assertThat(Townsfolk.rows(later.resolve("persons.csv")))
                .filteredOn(person -> !person.get("school_id").isEmpty())
                .hasSize(50)
                .allMatch(pupil -> Integer.parseInt(pupil.get("school_distance")) < 600);
    }

    @Test
    void residentsAreSplitDownTheGeography() {
        Path recipe = Townsfolk.write(
                folder.resolve("split.yaml"),
                """
                geography:
                  - rows: [[village, parish, county], [a, p, north], [b, p, north], [c, q, north], [d, r, south]]
                tables:
                  adults: {rows: [[parish, count], [p, 30], [q, 10], [r, 5]]}
                  dwellings: {rows: [[village, count], [a, 1], [b, 2], [c, 9], [d, 0]]}
                  residents:
                    rows: [[county, count], [north, 101], [south, 7]]
                    split: {parish: adults, village: dwellings}
                steps: [{create: residents}]
                """);
        assertThat(Townsfolk.count(run(recipe, "out").resolve("persons.csv"), "village"))
                .isEqualTo(Map.of("a", 25, "b", 51, "c", 25, "d", 7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            - schools: {from: s.csv, kinds: {a: {ages: 4-6, capacity: 9}}} | recipe.yaml:3: schools needs to know where people live
            - schools: {from: s.csv, kinds: {a: {ages: 4-6, capacity: 9, weights: [1, 2]}}} | recipe.yaml:3: there are 2 weights
            - homes: {} | recipe.yaml:3: homes need buildings or points
            - homes: {points: s.csv} | s.csv: nothing says which area
            - homes: {points: {from: {file: s.csv, area: zome}}} | Did you mean "zone"?
            - homes: {points: {from: {file: s.csv, area: zone}}} | s.csv:2: there is no area "1". Did you mean "01"? A leading zero was lost.
            - homes: {buildings: {from: {file: s.csv, crs: EPSG:99999}}} | not a known system
            - homes: {buildings: s.osm.pbf} | s.osm.pbf: does not exist
            """)
    void mistakesAreNamedBeforeAnyWork(String step, String error) {
        Townsfolk.write(folder.resolve("s.csv"), "zone,lon,lat\n1,3.5,0.5\n");
        Townsfolk.run("check", recipe(List.of("01"), 50, "  " + step + "\n")).refuses(error);
    }

    @ParameterizedTest
    @CsvSource({"helsinki_centre.osm.pbf, 433, 67", "finland_small.osm.pbf, 2219, 0", "germany_village.osm, 33, 1"})
    void everyBuildingOfAnExtractIsAccountedFor(String extract, int ways, int relations) {
        Path file = Townsfolk.data("osm/" + extract);
        Townsfolk.write(
                folder.resolve("all.geojson"),
                """
                {"features": [{"properties": {"zone": "all"}, "geometry": {"type": "Polygon", "coordinates": [[[0,40],[40,40],[40,70],[0,70]]]}}]}""");
        Path out = run(
                recipe(List.of("all"), 20, "  - homes: {buildings: '" + file + "'}\nshapes: {zone: all.geojson}"),
                "out");
        List<Map<String, String>> buildings = Townsfolk.rows(out.resolve("buildings.csv"));
        assertThat(buildings)
                .hasSize(ways + relations)
                .allMatch(row ->
                        row.get("dropped").isEmpty() != row.get("dwellings").equals("0"));
        assertThat(buildings)
                .filteredOn(row -> row.get("source_id").startsWith("way/"))
                .hasSize(ways);
    }

    @Test
    void homesInHelsinkiLieInAKeptBuildingOfTheirZone() {
        Path extract = Townsfolk.data("osm/helsinki_centre.osm.pbf");
        Path districts = Townsfolk.data("osm/subdistricts_2015.geojson");
        Path out = run(
                recipe(
                        List.of("Kruununhaka", "Kluuvi", "Kaartinkaupunki", "Kamppi"),
                        500,
                        "  - homes: {buildings: '" + extract + "'}\nshapes: {zone: {file: '" + districts
                                + "', property: NIMI}}"),
                "out");
        Shapes zones = Shapes.read(districts, "NIMI", null);
        Map<String, Geometry> footprints =
                MapFile.of(extract).readAll(any -> !any.tag("building").isEmpty()).features().stream()
                        .collect(Collectors.toMap(building -> building.tag("id"), Feature::shape));
        List<Map<String, String>> buildings = Townsfolk.rows(out.resolve("buildings.csv"));
        assertThat(Townsfolk.rows(out.resolve("households.csv"))).hasSize(2000).allSatisfy(home -> {
            Map<String, String> building = buildings.get(Integer.parseInt(home.get("building_id")) - 1);
            Point point = Feature.SHAPES.createPoint(new Coordinate(
                    Double.parseDouble(home.get("longitude")), Double.parseDouble(home.get("latitude"))));
            assertThat(building.get("dropped")).isEmpty();
            assertThat(footprints.get(building.get("source_id")).contains(point))
                    .isTrue();
            assertThat(zones.of(home.get("zone")).orElseThrow().contains(point)).isTrue();
        });
    }

    @Test
    void theEstonianRecipeReadsItsFiles() {
        Townsfolk.run(
                        "check",
                        Townsfolk.ROOT.resolve("examples/estonia/recipe.yaml"),
                        "--set",
                        "data=" + Townsfolk.data("estonia"))
                .succeeds();
    }
}
