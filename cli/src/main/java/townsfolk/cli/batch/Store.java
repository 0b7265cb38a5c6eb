package townsfolk.cli.batch;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.CharConversionException;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import townsfolk.cli.files.Json;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.Staging;
import townsfolk.core.Internal;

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

    /** As {@link #publish(String, Filler)}, with a warning for each file that the store itself sets aside. */
    @Internal
    default void publish(String folder, Filler filler, Consumer<String> warn) throws IOException {
        publish(folder, filler);
    }

    /**
     * Writes into a folder as {@link Staging#replace} does, where the store can.
     *
     * @param folder empty, or a folder's name and a slash
     */
    @Internal
    default void replace(
            String folder, Map<String, Staging.Content> files, List<String> obsolete, Consumer<String> warn)
            throws IOException {
        Map<String, Staging.Content> below = new LinkedHashMap<>();
        files.forEach((name, content) -> below.put(folder + name, content));
        write(below, obsolete.stream().map(name -> folder + name).toList());
    }

    /**
     * Waits for this call's turn in the folder, which lasts until the result is closed.
     *
     * @param whole whether the call builds all regions and so needs the folder to itself
     * @param tell is told why the call waits
     */
    @Internal
    default Closeable awaitTurn(boolean whole, Consumer<String> tell) throws IOException, InterruptedException {
        return () -> {};
    }

    /** The run.json of a folder; a missing node if there is none, or only a damaged one. */
    default JsonNode record(String folder) throws IOException {
        String name = (folder.isEmpty() ? "" : folder + "/") + PopulationFolder.RUN;
        if (size(name) > 0) {
            try (InputStream in = open(name)) {
                return Json.read(in);
            } catch (JsonProcessingException
                    | CharConversionException
                    | FileNotFoundException
                    | NoSuchFileException unusable) {
                // The run is made again, here or by whoever has just removed its record.
            }
        }
        return MissingNode.getInstance();
    }
}
