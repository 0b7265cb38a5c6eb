package townsfolk.spark;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import org.slf4j.LoggerFactory;
import townsfolk.cli.batch.FolderLock;
import townsfolk.cli.batch.Store;
import townsfolk.cli.files.Fingerprint;
import townsfolk.cli.files.Ownership;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.RunRecord;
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
    private static final Duration LEASE = Duration.ofMinutes(1);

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
        return disk("").size(name);
    }

    @Override
    public InputStream open(String name) throws IOException {
        return system().open(path(name));
    }

    @Override
    public void write(Map<String, Staging.Content> files, List<String> earlier) throws IOException {
        replace("", files, earlier, LoggerFactory.getLogger(HadoopStore.class)::warn);
    }

    @Override
    public void publish(String folder, Filler filler) throws IOException {
        publish(folder, filler, LoggerFactory.getLogger(HadoopStore.class)::warn);
    }

    /** The run is written to the executor's scratch disk first. */
    @Override
    public void publish(String folder, Filler filler, Consumer<String> warn) throws IOException {
        java.nio.file.Path scratch = Files.createTempDirectory("townsfolk");
        try {
            filler.fill(scratch);
            Map<String, Staging.Content> files = new LinkedHashMap<>();
            Stream.concat(RunRecord.in(scratch).outputs().stream(), Stream.of(PopulationFolder.RUN))
                    .forEach(name -> files.put(name, out -> Files.copy(scratch.resolve(name), out)));
            removeDeadAttempts(folder);
            replace(folder + "/", files, new RunRecord(record(folder)).superseded(), warn);
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    /** On a local disk it takes the lock that a local batch takes. */
    @Override
    public Closeable awaitTurn(boolean whole, Consumer<String> tell) throws IOException, InterruptedException {
        return "file".equals(root.getScheme())
                ? FolderLock.await(java.nio.file.Path.of(root), whole, tell)
                : Lease.await(system(), new Path(root), whole, LEASE, tell);
    }

    private void removeDeadAttempts(String folder) throws IOException {
        if (system().exists(path(folder))) {
            for (FileStatus dead :
                    system().listStatus(path(folder), entry -> entry.getName().startsWith(PARTIAL))) {
                system().delete(dead.getPath(), true);
            }
        }
    }

    @Override
    public void replace(String folder, Map<String, Staging.Content> files, List<String> obsolete, Consumer<String> warn)
            throws IOException {
        FileSystem system = system();
        HadoopDisk disk = disk(folder);
        String hidden = PARTIAL + UUID.randomUUID() + "/";
        try {
            Map<String, Fingerprint> staged = new LinkedHashMap<>();
            for (Map.Entry<String, Staging.Content> file : files.entrySet()) {
                if (inputs.contains(disk.path(file.getKey()).toUri())) {
                    throw new Origin(disk.describe(file.getKey()), 0)
                            .error("this is an input, so it cannot be the output too. Choose another with -o.");
                }
                try (OutputStream out =
                        new BufferedOutputStream(system.create(disk.path(hidden + file.getKey())), 1 << 16)) {
                    staged.put(file.getKey(), Fingerprint.of(file.getValue(), out));
                }
            }
            List<String> removable = obsolete.stream()
                    .filter(name -> !inputs.contains(disk.path(name).toUri()))
                    .toList();
            Ownership.makeRoom(disk, staged, removable, warn);
            for (String name : files.keySet()) {
                Path target = disk.path(name);
                system.mkdirs(target.getParent());
                system.delete(target, false);
                if (!system.rename(disk.path(hidden + name), target)) {
                    throw new IOException(target + " could not be put in place");
                }
            }
        } finally {
            system.delete(disk.path(hidden), true);
        }
    }

    private HadoopDisk disk(String folder) throws IOException {
        return new HadoopDisk(system(), folder.isEmpty() ? new Path(root) : path(folder));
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
