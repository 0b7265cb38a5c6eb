package townsfolk.cli.batch;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import townsfolk.cli.files.Json;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.Staging;

/** The folder that a batch writes. Names lead down from it, with slashes. */
public interface Store {
    /** Writes a run's files into a local folder. */
    @FunctionalInterface
    interface Filler {
        void fill(Path folder) throws IOException;
    }

    /** The length of a file, or -1 if there is none. */
    long size(String name) throws IOException;

    InputStream open(String name) throws IOException;

    /** Writes files in order, out of sight. Once all are whole, it removes the earlier ones and puts them in place. */
    void write(Map<String, Staging.Content> files, List<String> earlier) throws IOException;

    /** Replaces the run in a folder, so that its run.json is there only while all its files are. */
    void publish(String folder, Filler filler) throws IOException;

    /** The run.json of a folder; a missing node if there is none, or only a damaged one. */
    default JsonNode record(String folder) throws IOException {
        String name = folder + "/" + PopulationFolder.RUN;
        if (size(name) > 0) {
            try (InputStream in = open(name)) {
                return Json.read(in);
            } catch (JsonProcessingException | FileNotFoundException | NoSuchFileException unusable) {
                // The run is made again, here or by whoever has just removed its record.
            }
        }
        return MissingNode.getInstance();
    }
}
