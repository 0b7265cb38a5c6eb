package townsfolk.places.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.places.Town;

class CrsTest {
    private static final String CUSTOM =
            """
            PROJCS["Made up",GEOGCS["G",DATUM["%s",SPHEROID["S",%s,298.257]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],
            PROJECTION["%s"],PARAMETER["False_Easting",1000],PARAMETER["Central_Meridian",-96],PARAMETER["Latitude_Of_Origin",37.5],
            PARAMETER["Standard_Parallel_1",29.5],PARAMETER["Standard_Parallel_2",45.5],UNIT["Foot",0.3048]]""";

    /** The positions are PROJ's. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:5513, 16.6, 49.2, 1160150, 598683",
        "EPSG:5514, 16.6, 49.2, -598683, -1160150",
        "EPSG:7415, 6.5, 53.2, 229362, 579836",
        "EPSG:28992+5709, 6.5, 53.2, 229362, 579836",
        "'urn:ogc:def:crs,crs:EPSG::28992,crs:EPSG::5709', 6.5, 53.2, 229362, 579836",
        "EPSG:3140, 178.4, -18.1, 756418, 647967",
        "EPSG:4979, 6.5, 53.2, 6.5, 53.2",
        "EPSG:4937, 6.5, 53.2, 6.5, 53.2"
    })
    void axesAreAsInGisFilesAndHeightsDoNotCount(String name, double longitude, double latitude, double x, double y) {
        Crs crs = Crs.of(name, Town.HERE);
        assertThat(crs.fromDegrees(longitude, latitude).distance(new Coordinate(x, y)))
                .isLessThan(15);
        assertThat(Earth.metres(crs.toDegrees(x, y, Town.HERE), new Coordinate(longitude, latitude)))
                .isLessThan(15);
    }

    @Test
    void aSystemWithoutACodeIsReadAsItIsWritten() {
        Crs crs = Crs.declared(CUSTOM.formatted("D_New", 6_378_137, "Albers"), Town.HERE);
        assertThat(Earth.metres(crs.toDegrees(1000, 0, Town.HERE), new Coordinate(-96, 37.5)))
                .isLessThan(0.01);
    }

    @Test
    void whatWouldBeMisplacedIsRefused() {
        assertThatThrownBy(() -> Crs.declared(CUSTOM.formatted("D_Old", 6_377_397, "Albers"), Town.HERE))
                .hasMessageContaining("its datum D_Old is not known. Set crs");
        assertThatThrownBy(() -> Crs.declared(CUSTOM.formatted("D_New", 6_378_137, "Bonne"), Town.HERE))
                .hasMessageContaining("its projection Bonne is not known");
        assertThatThrownBy(() -> Crs.of("5880", Town.HERE)).hasMessageContaining("polyconic");
        assertThatThrownBy(() -> Crs.of("4807", Town.HERE)).hasMessageContaining("angles are not degrees");
        assertThatThrownBy(() -> Crs.of("29873", Town.HERE)).hasMessageContaining("kilometres off");
    }
}
