package townsfolk.spark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import townsfolk.cli.batch.Store;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.Staging;
import townsfolk.core.input.Origin;

/**
 * A batch's folder on any file system that Hadoop can reach. Files are written to a hidden folder and renamed one by one,
 * run.json last, so an attempt that dies at any point leaves a region that the next attempt builds again.
 *
 * @param inputs the driver's files that must not be replaced
 */
record HadoopStore(URI root, Set<URI> inputs, SerializableConfiguration configuration) implements Store, Serializable {
    private static final String PARTIAL = ".townsfolk-partial-";

    static HadoopStore of(String output, List<java.nio.file.Path> inputs, Configuration configuration)
            throws IOException {
        Path given = new Path(output);
        FileSystem system = given.getFileSystem(configuration);
        if (!system.mkdirs(given)) {
            throw new IOException(output + " could not be made");
        }
        return new HadoopStore(
                system.makeQualified(given).toUri(),
                inputs.stream().map(file -> new Path(file.toUri()).toUri()).collect(Collectors.toSet()),
                new SerializableConfiguration(configuration));
    }

    @Override
    public long size(String name) throws IOException {
        try {
            return system().getFileStatus(path(name)).getLen();
        } catch (FileNotFoundException none) {
            return -1;
        }
    }

    @Override
    public InputStream open(String name) throws IOException {
        return system().open(path(name));
    }

    @Override
    public void write(Map<String, Staging.Content> files, List<String> earlier) throws IOException {
        write("", files, earlier);
    }

    /** The run is written to the executor's scratch disk first. */
    @Override
    public void publish(String folder, Filler filler) throws IOException {
        java.nio.file.Path scratch = Files.createTempDirectory("townsfolk");
        try {
            filler.fill(scratch);
            Map<String, Staging.Content> files = new LinkedHashMap<>();
            for (String name : outputs(new PopulationFolder(scratch).record())) {
                files.put(name, out -> Files.copy(scratch.resolve(name), out));
            }
            List<String> earlier = new ArrayList<>(outputs(record(folder)));
            Collections.reverse(earlier);
            removeDeadAttempts(folder);
            write(folder + "/", files, earlier);
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    /** The files of a run, with its record last. */
    private static List<String> outputs(JsonNode record) {
        Stream<String> names = record.path("outputs")
                .valueStream()
                .map(JsonNode::asText)
                .filter(name -> !List.of(name.split("/")).contains(".."));
        return Stream.concat(names, Stream.of(PopulationFolder.RUN)).toList();
    }

    private void removeDeadAttempts(String folder) throws IOException {
        if (system().exists(path(folder))) {
            for (FileStatus dead :
                    system().listStatus(path(folder), entry -> entry.getName().startsWith(PARTIAL))) {
                system().delete(dead.getPath(), true);
            }
        }
    }

    private void write(String folder, Map<String, Staging.Content> files, List<String> earlier) throws IOException {
        FileSystem system = system();
        String hidden = folder + PARTIAL + UUID.randomUUID() + "/";
        try {
            for (Map.Entry<String, Staging.Content> file : files.entrySet()) {
                if (inputs.contains(path(folder + file.getKey()).toUri())) {
                    throw new Origin(path(folder + file.getKey()).toString(), 0)
                            .error("this is an input, so it cannot be the output too. Choose another with -o.");
                }
                try (OutputStream out =
                        new BufferedOutputStream(system.create(path(hidden + file.getKey())), 1 << 16)) {
                    file.getValue().writeTo(out);
                }
            }
            for (String name : earlier) {
                system.delete(path(folder + name), false);
            }
            for (String name : files.keySet()) {
                Path target = path(folder + name);
                system.mkdirs(target.getParent());
                system.delete(target, false);
                if (!system.rename(path(hidden + name), target)) {
                    throw new IOException(target + " could not be put in place");
                }
            }
        } finally {
            system.delete(path(hidden), true);
        }
    }

    /** Hadoop's usual view of a local disk would put a checksum file beside each of ours. */
    private FileSystem system() throws IOException {
        FileSystem system = FileSystem.get(root, configuration.value());
        return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
    }

    private Path path(String name) {
        return new Path(new Path(root), name);
    }
}
