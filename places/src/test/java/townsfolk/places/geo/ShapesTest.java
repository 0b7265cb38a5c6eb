package townsfolk.places.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Point;

class ShapesTest {
    @TempDir
    Path folder;

    private Path file(String crs, String ring) throws IOException {
        return Files.writeString(
                folder.resolve("zones.geojson"),
                """
                {"type": "FeatureCollection", "features": [
                 {"properties": {"code": 191.0}, "geometry": {"type": "Polygon", "coordinates": [%s]}}]%s}
                """
                        .formatted(ring, crs));
    }

    @Test
    void aDeclaredSystemBecomesDegrees() throws IOException {
        // The origin of the Dutch grid is a church tower in Amersfoort.
        Path file = file(
                ", \"crs\": {\"properties\": {\"name\": \"urn:ogc:def:crs:EPSG::28992\"}}",
                "[[154900,462900],[155100,462900],[155100,463100],[154900,463100]]");
        Point centre = Shapes.read(file, "code", null).of("191").orElseThrow().getCentroid();
        assertThat(centre.getX()).isCloseTo(5.38721, within(2e-5));
        assertThat(centre.getY()).isCloseTo(52.15517, within(2e-5));
    }

    @Test
    void metresWithoutASystemAreRefused() throws IOException {
        Path file = file("", "[[154900,462900],[155100,462900],[155100,463100]]");
        assertThatThrownBy(() -> Shapes.read(file, "code", null))
                .hasMessageContaining("zones.geojson:2: the position 154900.00, 462900.00 is not on Earth");
    }

    @Test
    void aMissingCoordinateNamesItsLine() throws IOException {
        Path file = file("", "[[NaN,0],[1,0],[1,1],[NaN,0]]");
        assertThatThrownBy(() -> Shapes.read(file, "code", null)).hasMessageContaining("zones.geojson:2: a position");
    }

    @Test
    void aRingThatCrossesItselfKeepsBothLobes() throws IOException {
        Path file = file("", "[[0,0,9],[2,2,9],[2,0,9],[0,2,9],[0,0,9]]");
        assertThat(Shapes.read(file, "code", null).of("191").orElseThrow().getArea())
                .isEqualTo(2);
    }
}
