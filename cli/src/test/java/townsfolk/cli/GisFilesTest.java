package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import townsfolk.places.geo.Earth;
import townsfolk.places.geo.MapFile;
import townsfolk.places.geo.Shapes;

/** Made-up maps as GDAL writes them, and our GeoPackage as GDAL reads it. */
class GisFilesTest {
    @TempDir
    Path folder;

    private String gdal(String command) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "ogr2ogr"))),
                "Needs GDAL's ogr2ogr on the path");
        Process process = new ProcessBuilder(command.strip().split(" +"))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }

    /** A zone of a square with a lake, and an island in the lake. It covers 13 of the square's 16 parts. */
    private Path zone(String name, double x, double y) {
        return Townsfolk.write(
                folder.resolve("zones.geojson"),
                """
                {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"zone": "%s", "code": 191.0},
                 "geometry": {"type": "MultiPolygon", "coordinates": [[%s, %s], [%s]]}}]}"""
                        .formatted(name, ring(x, y, 0.02), ring(x, y, 0.01), ring(x, y, 0.005)));
    }

    private static String ring(double x, double y, double r) {
        return "[[%s,%s],[%s,%s],[%s,%s],[%s,%s],[%1$s,%2$s]]"
                .formatted(x - r, y - r, x + r, y - r, x + r, y + r, x - r, y + r);
    }

    private Townsfolk run(String zone, String shapes, String rest) {
        return new Scratch(folder)
                .run(
                        """
                shapes: {zone: %s}
                attributes: {age: {range: 0-99}, sex: [female, male]}
                tables:
                  n: {rows: [[zone, age, sex, count], [%2$s, 30, female, 20]]}
                  hh: {rows: [[zone, type, count], [%2$s, single, 20]]}
                steps:
                  - create: n
                  - households: {from: hh}
                """
                                        .formatted(shapes, zone)
                                + rest);
    }

    @ParameterizedTest
    @CsvSource({
        "a.shp, 4326, 25.3, 57.5, Võru, -lco ENCODING=UTF-8",
        "a.shp, 3301, 25.3, 58.5, Põltsamaa šž, -lco ENCODING=CP1257",
        "a.shp, 28992, 5.9, 53.1, Fryslân, -dim XYZ",
        "a.shp.zip, 27700, -3.2, 51.5, Cardiff, -dim XYZM",
        "a.shp, 5514, 14.4, 50.1, Žďár, -lco ENCODING=LDID/200",
        "a.shp, 5513, 14.4, 50.1, Plzeň, -lco ENCODING=ISO-8859-2",
        "a.shp, 2263, -73.9, 40.7, Queens, ''",
        "a.shp, 27572, 2.9, 47.1, Béziers, ''",
        "a.shp, 2056, 8.5, 47.4, Zürich, ''",
        "a.shp, 3857, 37.6, 55.7, Арбат, -lco ENCODING=CP1251",
        "a.shp, 6677, 139.7, 35.7, 新宿, -lco ENCODING=CP932",
        "a.shp, 2053, 28.1, -26.2, Soweto, ''",
        "a.shz, 7855, 145, -37.8, Carlton, ''",
        "a.gpkg, 3035, 16.4, 48.2, Währing, ''",
        "a.gpkg, 7415, 5.9, 53.1, Fryslân, -dim XYZ",
        "a.gpkg, 4979, 4.3, 52, Delft, -dim XYZM",
        "a.gpkg, 9377, -74.1, 4.6, Bogotá, ''",
        "a.geojson, 7415, 5.9, 53.1, Fryslân, -dim XYZ"
    })
    void aZoneComesBackFromAnySystemAndEncoding(String file, int code, double x, double y, String name, String options)
            throws IOException, InterruptedException {
        zone(name, x, y);
        gdal("ogr2ogr -t_srs EPSG:" + code + " " + options + " " + file + " zones.geojson");
        Geometry outline =
                Shapes.read(folder.resolve(file), "zone", null).of(name).orElseThrow();
        // Without a national grid of corrections, old datums are good to a few metres.
        assertThat(Earth.metres(outline.getCentroid().getCoordinate(), new Coordinate(x, y)))
                .isLessThan(15);
        assertThat(outline.getArea()).isCloseTo(13e-4, within(1e-6));
        assertThat(Shapes.read(folder.resolve(file), "CODE", null).of("191")).isPresent();
    }

    @Test
    void zonesBuildingsAndSitesComeFromTheLayersOfOneFile() throws IOException, InterruptedException {
        zone("Alby", 10, 50);
        Townsfolk.write(folder.resolve("flats.csv"), "x,y,flats\n10.0150,50,15\n9.9850,50,5\n10.0070,50,9\n");
        gdal("ogr2ogr -t_srs EPSG:25832 town.gpkg zones.geojson");
        gdal(
                "ogr2ogr -update -s_srs EPSG:4326 -t_srs EPSG:3035 -oo X_POSSIBLE_NAMES=x -oo Y_POSSIBLE_NAMES=y town.gpkg flats.csv");
        gdal("ogr2ogr parts town.gpkg");
        zip(
                "shapes.zip",
                "parts/zones.shp",
                "parts/zones.dbf",
                "parts/zones.prj",
                "parts/flats.shp",
                "parts/flats.shx",
                "parts/flats.dbf",
                "parts/flats.prj");
        zip("package.zip", "town.gpkg", "flats.csv");
        run("Alby", "zones.geojson", "  - homes: {points: {from: {file: package.zip, layer: flats.csv}}}")
                .succeeds();
        assertThat(Townsfolk.count(folder.resolve("out/households.csv"), "longitude"))
                .containsOnlyKeys("10.015000", "9.985000");
        Files.copy(folder.resolve("town.gpkg"), folder.resolve("download"));
        for (String file : List.of("town.gpkg", "shapes.zip", "package.zip", "download")) {
            String steps =
                    """
                      - homes: {buildings: {from: {file: %1$s, layer: flats}, dwellings: flats}}
                      - workplaces: {workers: {age: 30}, sites: {from: {file: %1$s, layer: flats}, employees: flats}}
                    """
                            .formatted(file);
            run("Alby", "{file: " + file + ", layer: zones}", steps).succeeds();
            assertThat(Townsfolk.count(folder.resolve("out/buildings.csv"), "longitude", "households", "dropped"))
                    .containsOnlyKeys("10.015000 15 ", "9.985000 5 ", "10.007000 0 outside the zones");
            run("Alby", file, "").refuses(file, "has several layers", "flats", "zones");
            run("Alby", "{file: " + file + ", layer: zone}", "").refuses("the layer \"zone\" is", "zones");
        }
    }

    private void zip(String name, String... files) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (String file : files) {
                zip.putNextEntry(new ZipEntry(file));
                Files.copy(folder.resolve(file), zip);
                zip.putNextEntry(new ZipEntry("__MACOSX/._" + Path.of(file).getFileName()));
            }
        }
    }

    @Test
    void aShapefileSaysWhichOfItsPartsIsAmiss() throws IOException, InterruptedException {
        zone("Арбат", 37.6, 55.7);
        gdal("ogr2ogr -t_srs EPSG:32637 -lco ENCODING=CP1251 a.shp zones.geojson");
        run("Арбат", "a.shp", "  - homes: {}").succeeds();
        assertThat(Townsfolk.read(folder.resolve("out/run.json"))).contains("a.dbf", "a.prj", "a.cpg");
        Files.delete(folder.resolve("a.cpg"));
        run("Арбат", "a.shp", "").refuses("a.shp: its text is neither UTF-8 nor Western European");
        Files.delete(folder.resolve("a.prj"));
        run("Арбат", "{file: a.shp, encoding: windows-1251}", "").refuses("a.shp (feature 0): the position", "crs");
        String whole = "{file: a.shp, encoding: windows-1251, crs: 32637}";
        run("Арбат", whole, "  - homes: {}").succeeds();
        Files.write(folder.resolve("a.shp"), Arrays.copyOf(Files.readAllBytes(folder.resolve("a.shp")), 200));
        run("Арбат", whole, "").refuses("cut short");
        Files.delete(folder.resolve("a.dbf"));
        run("Арбат", whole, "").refuses("has no .dbf beside it");
    }

    @ParameterizedTest
    @CsvSource({
        "a.kml, 'is KML, which is not read. Convert it'",
        "a.gpkg, cannot be read as a GeoPackage",
        "a.zip, is not a zip file",
        "a.dbf, Name the file that ends in .shp"
    })
    void otherFilesAreNamedForWhatTheyAre(String file, String error) {
        Townsfolk.write(folder.resolve(file), "<html>Not found</html>");
        run("Alby", file, "").refuses(file + ": ", error);
    }

    @Test
    void aGeoPackageHasEveryRowAtItsPlace() throws IOException, InterruptedException {
        zone("Võru", 27, 57.8);
        Townsfolk.write(folder.resolve("s.csv"), "name,lon,lat\nKool,27.01,57.8\n");
        run(
                        "Võru",
                        "zones.geojson",
                        """
                  - homes: {}
                  - schools: {from: s.csv, kinds: {evening: {ages: 30-30, capacity: 5}}}
                crs: EPSG:3301
                outputs: [geopackage, {format: geopackage, folder: odd, columns: {persons: {fid: age, FID: sex, 'a "b"': zone}}}]
                """)
                .succeeds();
        Path file = folder.resolve("out/geopackage/population.gpkg");
        Townsfolk.run("export", folder.resolve("out"), "--format", "geopackage", "-o", folder)
                .succeeds();
        assertThat(folder.resolve("population.gpkg")).hasSameBinaryContentAs(file);
        MapFile schools = new MapFile(file, null, null, null, null, Map.of(), null, null, null, "schools");
        assertThat(schools.read().features()).singleElement().satisfies(school -> {
            assertThat(school.tag("pupils")).isEqualTo("5");
            assertThat(Earth.metres(school.point(), new Coordinate(27.01, 57.8)))
                    .isLessThan(0.1);
        });
        assertThat(gdal("ogrinfo -so -al population.gpkg"))
                .contains("Feature Count: 20", "ID[\"EPSG\",3301]", "age: Integer", "zone: String", "x: Real")
                .doesNotContain("Warning", "ERROR");
        assertThat(gdal("ogrinfo -al out/odd/population.gpkg"))
                .contains("fid (Integer64) = 30", "FID_ (String) = female");
        gdal("ogr2ogr -t_srs EPSG:4326 -lco GEOMETRY=AS_WKT back.csv population.gpkg households");
        assertThat(Townsfolk.rows(folder.resolve("back.csv"))).hasSize(20).allSatisfy(home -> {
            String[] point = home.get("WKT").split("[ ()]+", -1);
            assertThat(home.get("zone")).isEqualTo("Võru");
            assertThat(Double.parseDouble(point[1])).isCloseTo(Double.parseDouble(home.get("longitude")), within(3e-6));
            assertThat(Double.parseDouble(point[2])).isCloseTo(Double.parseDouble(home.get("latitude")), within(3e-6));
        });
    }
}
