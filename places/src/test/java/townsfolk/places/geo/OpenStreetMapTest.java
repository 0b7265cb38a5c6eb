package townsfolk.places.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockOutputStream;
import crosby.binary.file.FileBlock;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import townsfolk.core.input.InputException;
import townsfolk.places.Town;

class OpenStreetMapTest {
    @TempDir
    Path folder;

    private Map<String, Double> areas(Path file) {
        return OpenStreetMap.read(file, feature -> !feature.tag("building").isEmpty()).features().stream()
                .collect(Collectors.toMap(
                        feature -> feature.tag("id"),
                        feature -> Math.rint(feature.shape().getArea() * 10) / 10));
    }

    @Test
    void ringsAreJoinedAndClosedOverTheNodesThatAreThere() {
        Path file = Town.write(
                folder.resolve("map.osm"),
                """
                <osm>
                <relation id="1"><member type="way" ref="1" role="outer"/><member type="way" ref="2" role="outer"/>
                 <member type="way" ref="3" role="inner"/><member type="way" ref="99" role="inner"/><tag k="building" v="yes"/></relation>
                <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/></way>
                <way id="2"><nd ref="1"/><nd ref="4"/><nd ref="3"/></way>
                <way id="3"><nd ref="5"/><nd ref="6"/><nd ref="7"/><nd ref="5"/></way>
                <way id="4"><nd ref="98"/><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="98"/><tag k="building" v="yes"/></way>
                <way id="5"><nd ref="1"/><nd ref="97"/><nd ref="98"/><nd ref="1"/><tag k="building" v="yes"/></way>
                <way id="6" action="delete"><tag k="building" v="yes"/></way>
                <node id="1" lon="0" lat="0"/><node id="2" lon="4" lat="0"/><node id="3" lon="4" lat="4"/><node id="4" lon="0" lat="4"/>
                <node id="5" lon="1" lat="1"/><node id="6" lon="3" lat="1"/><node id="7" lon="1" lat="3"/>
                </osm>""");
        assertThat(areas(file)).isEqualTo(Map.of("relation/1", 14.0, "way/4", 8.0, "way/5", 0.0));
    }

    @Test
    void positionsOnWaysServeAndABuildingInPartsCountsOnce() throws IOException {
        String square = "<nd lon='0' lat='0'/><nd lon='2' lat='0'/><nd lon='2' lat='2'/><nd lon='0' lat='2'/>";
        String text =
                """
                <osm>
                <way id="1"><nd ref="1" lon="5" lat="5"/><nd ref="2" lon="7" lat="5"/><nd ref="3" lon="7" lat="8"/><tag k="building" v="yes"/></way>
                <relation id="1"><member type="way" ref="1" role="outline"/><tag k="type" v="building"/><tag k="building" v="yes"/></relation>
                <relation id="2"><member type="way" ref="8" role="outline">%s</member><tag k="type" v="building"/><tag k="building" v="yes"/></relation>
                <relation id="3"><member type="relation" ref="2" role="outline"/><tag k="type" v="building"/><tag k="building" v="yes"/></relation>
                </osm>"""
                        .formatted(square);
        Path file = folder.resolve("map.osm.bz2");
        try (OutputStream out = new BZip2CompressorOutputStream(Files.newOutputStream(file))) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(areas(file)).isEqualTo(Map.of("way/1", 3.0, "relation/2", 4.0));
    }

    @Test
    void aBinaryFileMayBeLz4WithPositionsOnItsWays() throws IOException {
        Osmformat.PrimitiveBlock.Builder block = Osmformat.PrimitiveBlock.newBuilder();
        Stream.of("", "building", "yes")
                .forEach(text -> block.getStringtableBuilder().addS(ByteString.copyFromUtf8(text)));
        block.addPrimitivegroupBuilder()
                .addWaysBuilder()
                .setId(8)
                .addKeys(1)
                .addVals(2)
                .addAllRefs(List.of(5L, 1L, 1L))
                .addAllLon(List.of(10_000_000L, 20_000_000L, -20_000_000L))
                .addAllLat(List.of(10_000_000L, 0L, 30_000_000L));
        ByteString.Output packed = ByteString.newOutput();
        try (OutputStream out = new BlockLZ4CompressorOutputStream(packed)) {
            block.build().writeTo(out);
        }
        Fileformat.Blob.Builder blob =
                Fileformat.Blob.newBuilder().setRawSize(block.build().getSerializedSize());
        assertThat(areas(binary(blob.setLz4Data(packed.toByteString()).build())))
                .isEqualTo(Map.of("way/8", 3.0));
        Path other = binary(blob.setZstdData(packed.toByteString()).build());
        assertThatThrownBy(() -> areas(other)).hasMessageContaining("neither zlib nor LZ4");
    }

    private Path binary(Fileformat.Blob blob) throws IOException {
        Fileformat.BlobHeader header = Fileformat.BlobHeader.newBuilder()
                .setType("OSMData")
                .setDatasize(blob.getSerializedSize())
                .build();
        Path file = folder.resolve("map.pbf");
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            out.writeInt(header.getSerializedSize());
            header.writeTo(out);
            blob.writeTo(out);
        }
        return file;
    }

    @Test
    void aDocumentTypeIsRefused() {
        Path file = Town.write(folder.resolve("map.osm"), "<!DOCTYPE osm [<!ENTITY a \"b\">]><osm>&a;</osm>");
        assertThatThrownBy(() -> areas(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("map.osm:1: is not OpenStreetMap XML");
    }

    @Test
    void aBinaryFileIsReadWholeOrNotAtAll() throws IOException {
        Osmformat.PrimitiveBlock.Builder block = Osmformat.PrimitiveBlock.newBuilder();
        Stream.of("", "building", "yes")
                .forEach(text -> block.getStringtableBuilder().addS(ByteString.copyFromUtf8(text)));
        block.addPrimitivegroupBuilder()
                .getDenseBuilder()
                .addAllId(List.of(5L, 1L, 1L))
                .addAllLon(List.of(0L, 20_000_000L, -20_000_000L))
                .addAllLat(List.of(0L, 0L, 30_000_000L));
        block.addPrimitivegroupBuilder()
                .addWaysBuilder()
                .setId(8)
                .addKeys(1)
                .addVals(2)
                .addAllRefs(List.of(5L, 1L, 1L, -2L));
        Path file = folder.resolve("map.osm.pbf");
        try (BlockOutputStream out = new BlockOutputStream(Files.newOutputStream(file))) {
            out.write(FileBlock.newInstance("OSMData", block.build().toByteString(), null));
        }
        assertThat(areas(file)).isEqualTo(Map.of("way/8", 3.0));
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 5));
        assertThatThrownBy(() -> areas(file)).isInstanceOf(InputException.class).hasMessageContaining("is cut short");
    }
}
