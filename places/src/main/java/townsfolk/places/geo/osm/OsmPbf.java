package townsfolk.places.geo.osm;

import crosby.binary.BinaryParser;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import townsfolk.core.input.Origin;

/** Decodes the binary format, whose ids and coordinates are differences and whose tags point into a string table. */
final class OsmPbf extends BinaryParser {
    private static final Set<String> UNDERSTOOD = Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");
    private static final int LARGEST_BLOCK = 32 << 20;

    private final Origin origin;
    private final OsmElements elements;

    private OsmPbf(Origin origin, OsmElements elements) {
        this.origin = origin;
        this.elements = elements;
    }

    /** The library's own loop knows only zlib, and takes a file that ends half-way through a block for a whole one. */
    static void scan(SeekableByteChannel channel, Origin origin, OsmElements elements) {
        OsmPbf parser = new OsmPbf(origin, elements);
        try {
            DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
            do {
                Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(take(in, in.readInt()));
                byte[] block = parser.unpack(Fileformat.Blob.parseFrom(take(in, header.getDatasize())));
                if (header.getType().equals("OSMHeader")) {
                    parser.parse(Osmformat.HeaderBlock.parseFrom(block));
                } else if (header.getType().equals("OSMData")) {
                    parser.parse(Osmformat.PrimitiveBlock.parseFrom(block));
                }
            } while (channel.position() < channel.size());
        } catch (IOException | IndexOutOfBoundsException e) {
            throw origin.error("is cut short, or is not an OpenStreetMap PBF file. Download it again.");
        }
    }

    private static byte[] take(InputStream in, int size) throws IOException {
        byte[] bytes = in.readNBytes(Objects.checkIndex(size, LARGEST_BLOCK));
        if (bytes.length < size) {
            throw new EOFException();
        }
        return bytes;
    }

    private byte[] unpack(Fileformat.Blob blob) throws IOException {
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        } else if (!blob.hasZlibData() && !blob.hasLz4Data()) {
            throw origin.error("is packed with neither zlib nor LZ4. Convert it: osmium cat FILE -o plain.osm.pbf");
        }
        try (InputStream in = blob.hasZlibData()
                ? new InflaterInputStream(blob.getZlibData().newInput())
                : new BlockLZ4CompressorInputStream(blob.getLz4Data().newInput())) {
            return take(in, blob.getRawSize());
        }
    }

    @Override
    protected void parse(Osmformat.HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (!UNDERSTOOD.contains(feature)) {
                throw origin.error(
                        "uses " + feature + ", which is not supported. Take a plain extract of the current map.");
            }
        }
    }

    @Override
    protected void parseNodes(List<Osmformat.Node> nodes) {
        nodes.forEach(node -> elements.node(
                node.getId(),
                parseLon(node.getLon()),
                parseLat(node.getLat()),
                tags(node.getKeysList(), node.getValsList())));
    }

    @Override
    protected void parseDense(Osmformat.DenseNodes nodes) {
        long id = 0;
        long longitude = 0;
        long latitude = 0;
        int next = 0;
        for (int i = 0; i < nodes.getIdCount(); i++) {
            id += nodes.getId(i);
            longitude += nodes.getLon(i);
            latitude += nodes.getLat(i);
            Map<String, String> tags = new HashMap<>();
            for (; next < nodes.getKeysValsCount() && nodes.getKeysVals(next) != 0; next += 2) {
                tags.put(getStringById(nodes.getKeysVals(next)), getStringById(nodes.getKeysVals(next + 1)));
            }
            next++;
            elements.node(id, parseLon(longitude), parseLat(latitude), tags);
        }
    }

    @Override
    protected void parseWays(List<Osmformat.Way> ways) {
        for (Osmformat.Way way : ways) {
            long[] nodes = new long[way.getRefsCount()];
            Arrays.setAll(nodes, i -> way.getRefs(i) + (i == 0 ? 0 : nodes[i - 1]));
            long longitude = 0;
            long latitude = 0;
            for (int i = 0; i < way.getLonCount(); i++) {
                longitude += way.getLon(i);
                latitude += way.getLat(i);
                // Osmium puts a node that it did not find beyond the pole.
                if (Math.abs(parseLat(latitude)) <= 90) {
                    elements.corner(nodes[i], parseLon(longitude), parseLat(latitude));
                }
            }
            elements.way(way.getId(), nodes, tags(way.getKeysList(), way.getValsList()));
        }
    }

    @Override
    protected void parseRelations(List<Osmformat.Relation> relations) {
        for (Osmformat.Relation relation : relations) {
            List<OsmElements.Member> ways = new ArrayList<>();
            long id = 0;
            for (int i = 0; i < relation.getMemidsCount(); i++) {
                id += relation.getMemids(i);
                if (relation.getTypes(i) == Osmformat.Relation.MemberType.WAY) {
                    ways.add(new OsmElements.Member(id, getStringById(relation.getRolesSid(i))));
                }
            }
            elements.relation(relation.getId(), ways, tags(relation.getKeysList(), relation.getValsList()));
        }
    }

    @Override
    public void complete() {}

    private Map<String, String> tags(List<Integer> keys, List<Integer> values) {
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            tags.put(getStringById(keys.get(i)), getStringById(values.get(i)));
        }
        return tags;
    }
}
