package townsfolk.places.geo.osm;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;

/** Receives the elements of an OpenStreetMap file, in the file's order. */
public interface OsmElements {
    /** A way of a relation. */
    record Member(long way, String role) {}

    default void node(long id, double longitude, double latitude, Map<String, String> tags) {}

    default void way(long id, long[] nodes, Map<String, String> tags) {}

    /** The position of a way's node, in a file that gives it with the way. It comes before that way. */
    default void corner(long node, double longitude, double latitude) {}

    default void relation(long id, List<Member> ways, Map<String, String> tags) {}

    /** Reads the whole file into this. */
    default void scan(Path file) {
        String name = Labels.key(file.toString());
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            if (name.endsWith(".pbf")) {
                OsmPbf.scan(channel, Origin.of(file), this);
            } else {
                InputStream bytes = new BufferedInputStream(Channels.newInputStream(channel));
                InputStream text = name.endsWith(".gz")
                        ? new GZIPInputStream(bytes)
                        : name.endsWith(".bz2") ? new BZip2CompressorInputStream(bytes, true) : bytes;
                OsmXml.scan(text, Origin.of(file), this);
            }
        } catch (NoSuchFileException e) {
            throw Origin.of(file).error("does not exist.");
        } catch (IOException e) {
            throw Origin.of(file).error("cannot be read: " + e.getMessage());
        }
    }
}
