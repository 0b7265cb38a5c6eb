package townsfolk.places.geo.osm;

import crosby.binary.BinaryParser;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockInputStream;
import crosby.binary.file.FileBlock;
import crosby.binary.file.FileBlockPosition;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import townsfolk.core.input.Origin;

/** Decodes the binary format, whose ids and coordinates are differences and whose tags point into a string table. */
final class OsmPbf extends BinaryParser {
    private static final Set<String> UNDERSTOOD = Set.of("OsmSchema-V0.6", "DenseNodes");

    private final Origin origin;
    private final OsmElements elements;
    private final SeekableByteChannel channel;
    private long endOfBlock;

    private OsmPbf(Origin origin, OsmElements elements, SeekableByteChannel channel) {
        this.origin = origin;
        this.elements = elements;
        this.channel = channel;
    }

    static void scan(SeekableByteChannel channel, Origin origin, OsmElements elements) {
        String broken = "is cut short, or is not an OpenStreetMap PBF file. Download it again.";
        OsmPbf parser = new OsmPbf(origin, elements, channel);
        try {
            new BlockInputStream(Channels.newInputStream(channel), parser).process();
            // The library takes a file that ends half-way through a block for a whole one.
            if (parser.endOfBlock != channel.size()) {
                throw origin.error(broken);
            }
        } catch (IOException | UncheckedIOException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw origin.error(broken);
        }
    }

    @Override
    public boolean skipBlock(FileBlockPosition block) {
        return false;
    }

    @Override
    public void handleBlock(FileBlock block) {
        super.handleBlock(block);
        try {
            endOfBlock = channel.position();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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
