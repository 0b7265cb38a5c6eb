package townsfolk.cli.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import townsfolk.core.Internal;
import townsfolk.core.population.Unit;

/** What a run.json says of the files in its folder. */
@Internal
public record RunRecord(JsonNode json) {
    /** The version of the folder's layout. */
    private static final int FORMAT = 1;

    private static final String OUTPUTS = "outputs";
    private static final String BYTES = "bytes";
    private static final String CRC = "crc32";
    private static final String SEAL = "seal";
    private static final Pattern LEADS_OUT = Pattern.compile("^$|^/|^\\w:|[\\\\\\x00]|(^|/)\\.\\.(/|$)");

    /** The keys that every record starts with. */
    public static ObjectNode begin() {
        return JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("version", Release.NUMBER);
    }

    /** Ends a record with its files and a checksum of itself, and writes it. */
    public static void write(ObjectNode record, Map<String, Fingerprint> files, OutputStream out) throws IOException {
        files.keySet().forEach(record.putArray(OUTPUTS)::add);
        files.forEach((name, file) -> {
            record.withObjectProperty(BYTES).put(name, file.bytes());
            record.withObjectProperty(CRC).put(name, file.crc32());
        });
        Json.write(record.put(SEAL, checksum(record)), out);
    }

    /** The record in a folder; an empty one if there is none, or only a damaged one. */
    public static RunRecord in(Disk folder) throws IOException {
        if (folder.size(PopulationFolder.RUN) > 0) {
            try (InputStream in = folder.open(PopulationFolder.RUN)) {
                return new RunRecord(Json.read(in));
            } catch (JsonProcessingException
                    | CharConversionException
                    | FileNotFoundException
                    | NoSuchFileException e) {
                // It vouches for nothing.
            }
        }
        return new RunRecord(MissingNode.getInstance());
    }

    public static RunRecord in(Path folder) throws IOException {
        return in(new LocalDisk(folder, Set.of()));
    }

    /** The files of the run, without the record itself. */
    public List<String> outputs() {
        return json.path(OUTPUTS)
                .valueStream()
                .map(JsonNode::asText)
                .filter(name -> !LEADS_OUT.matcher(name).find())
                .toList();
    }

    /**
     * What must go before another run takes the folder: the record first, so that no mix of two runs looks finished,
     * and whatever would be read as part of the new population.
     */
    public List<String> superseded() {
        return Stream.of(
                        Stream.of(PopulationFolder.RUN),
                        outputs().stream(),
                        Stream.of(Unit.values()).map(PopulationFolder::fileName))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** Whether the file is as the run wrote it. Release 1.0.0 recorded only lengths. */
    public boolean vouchesFor(String name, Fingerprint file) {
        return json.path(BYTES).path(name).asLong(-1) == file.bytes()
                && json.path(CRC).path(name).asText(file.crc32()).equals(file.crc32());
    }

    /** Stands for the contents of these files together. */
    public String checksum(Collection<String> names) throws IOException {
        ObjectNode files = JsonNodeFactory.instance.objectNode();
        names.forEach(name -> files.putArray(name)
                .add(json.path(BYTES).path(name).asLong(-1))
                .add(json.path(CRC).path(name).asText()));
        return checksum(files);
    }

    /** Whether it is a record of townsfolk's at all. */
    boolean isOurs() {
        return json.path("format").isNumber()
                && json.has("version")
                && json.path(OUTPUTS).isArray();
    }

    /** Whether it says what it said when it was written, as far as one can tell. */
    boolean isIntact() throws IOException {
        return isOurs()
                && json instanceof ObjectNode record
                && (!(record.has(SEAL) || record.has(CRC))
                        || checksum(record.deepCopy().without(SEAL))
                                .equals(record.path(SEAL).asText()));
    }

    private static String checksum(ObjectNode tree) throws IOException {
        return Fingerprint.of(out -> Json.write(tree, out), OutputStream.nullOutputStream())
                .crc32();
    }
}
