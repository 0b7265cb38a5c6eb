package townsfolk.cli.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import townsfolk.core.Internal;
import townsfolk.core.input.Origin;
import townsfolk.core.step.Futures;

/**
 * Output that appears whole or not at all. Files are written in a hidden folder on the same disk and renamed into place
 * only when all are complete, so a failure leaves earlier output as it was. A link stays and leads to the new file, and
 * a pipe is given its bytes.
 */
public final class Staging implements AutoCloseable {
    /** Writes one file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final String PREFIX = ".townsfolk-partial-";
    private static final String MACHINE = machine();
    private static final Pattern MADE_HERE = Pattern.compile(Pattern.quote(PREFIX + MACHINE) + "-(\\d{1,18})-.*");

    private final Path folder;
    private final List<Path> inputs;
    private final Path hidden;
    private final Map<String, Fingerprint> staged = new LinkedHashMap<>();
    private final Thread onInterrupt = new Thread(this::discard);

    /** Stages files for a folder. None of them may replace one of the inputs. */
    public Staging(Path folder, List<Path> inputs) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw Origin.of(folder).error("this is a file, and the output is a folder.");
        }
        this.folder = Files.exists(folder) ? folder : LocalDisk.follow(folder);
        this.inputs = inputs;
        Path place = Files.isDirectory(folder)
                ? folder
                : requireNonNull(this.folder.toAbsolutePath().getParent());
        createFolder(place);
        removeAbandoned(place);
        String name = PREFIX + MACHINE + "-" + ProcessHandle.current().pid() + "-"
                + onInterrupt.getName().replaceAll("\\D", "");
        hidden = Files.createDirectories(place.resolve(name));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Writes a single file in the same way. */
    public static void writeFile(Path file, List<Path> inputs, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw Origin.of(file).error("this is a folder, and the output is a file.");
        }
        try (Staging staging = new Staging(requireNonNull(file.toAbsolutePath().getParent()), inputs)) {
            staging.write(String.valueOf(file.getFileName()), content);
            staging.commit(List.of());
        }
    }

    /** Stages a file; the name may lead into a subfolder. */
    public void write(String name, Content content) throws IOException {
        staged.put(name, put(name, content));
    }

    /** Stages files side by side, in an order that does not depend on which is done first. */
    @Internal
    public void write(Map<String, Content> files, int threads) throws IOException {
        List<FutureTask<Fingerprint>> work = files.entrySet().stream()
                .map(file -> new FutureTask<>(() -> put(file.getKey(), file.getValue())))
                .toList();
        // A task keeps its failure, so all have ended before the hidden folder can be discarded.
        Futures.inParallel(threads, work.size(), file -> {
            // The slow ones are at the two ends: the persons and the report.
            work.get(file % 2 == 0 ? file / 2 : work.size() - 1 - file / 2).run();
            return file;
        });
        Iterator<FutureTask<Fingerprint>> results = work.iterator();
        for (String name : files.keySet()) {
            try {
                staged.put(name, Futures.await(results.next()));
            } catch (IllegalStateException e) {
                if (e.getCause() instanceof ExecutionException run && run.getCause() instanceof IOException cause) {
                    throw cause;
                }
                throw e;
            }
        }
    }

    private Fingerprint put(String name, Content content) throws IOException {
        if (isInput(folder.resolve(name))) {
            throw Origin.of(folder.resolve(name))
                    .error("this is an input, so it cannot be the output too. Choose another with -o.");
        }
        if (Files.isDirectory(folder.resolve(name))) {
            throw Origin.of(folder.resolve(name)).error("this is a folder, and the output is a file.");
        }
        Path parent = folder.resolve(name).resolveSibling("");
        if (Files.exists(parent) && !Files.isDirectory(parent)) {
            throw Origin.of(parent).error("this is a file, and the output is a folder.");
        }
        Path file = hidden.resolve(name);
        Files.createDirectories(file.getParent());
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            return Fingerprint.of(content, out);
        }
    }

    /** The names staged so far. */
    public List<String> names() {
        return List.copyOf(staged.keySet());
    }

    /** The length in bytes of each file staged so far. */
    public Map<String, Long> sizes() {
        Map<String, Long> sizes = new LinkedHashMap<>();
        staged.forEach((name, file) -> sizes.put(name, file.bytes()));
        return sizes;
    }

    /** The files staged so far, in order. */
    @Internal
    public Map<String, Fingerprint> fingerprints() {
        return new LinkedHashMap<>(staged);
    }

    /**
     * Puts the files in place in the order written, after removing the obsolete ones. Whatever would be lost that way,
     * and is not townsfolk's own as it wrote it, is set aside with a warning.
     */
    @Internal
    public void replace(List<String> obsolete, Consumer<String> warn) throws IOException {
        List<String> removable = new ArrayList<>();
        for (String name : obsolete) {
            if (!isInput(folder.resolve(name))) {
                removable.add(name);
            }
        }
        List<String> files = feedStreams();
        // Ctrl-C must not discard the new files once the old ones have begun to go.
        synchronized (this) {
            if (!Files.exists(hidden)) {
                throw new NoSuchFileException(hidden.toString());
            }
            if (Files.exists(folder)) {
                Ownership.makeRoom(new LocalDisk(folder, staged.keySet()), staged, removable, warn);
            } else {
                // A new folder arrives in one piece, with its list of files in it.
                Ownership.begin(new LocalDisk(hidden, staged.keySet()), staged);
            }
            moveIn(files, List.of());
        }
    }

    /**
     * Puts the files in place in the order written, after removing those of an earlier output. The caller answers for
     * what that replaces.
     */
    public void commit(List<String> earlier) throws IOException {
        moveIn(feedStreams(), earlier);
    }

    /** Returns the names that are no streams. */
    private List<String> feedStreams() throws IOException {
        List<String> files = new ArrayList<>();
        for (String name : staged.keySet()) {
            // Outside the lock, as a pipe may wait for its reader for ever, and Ctrl-C must still get through.
            if (LocalDisk.isStream(folder.resolve(name))) {
                pour(out -> Files.copy(hidden.resolve(name), out), folder.resolve(name));
            } else {
                files.add(name);
            }
        }
        return files;
    }

    /** Writes into a pipe, a device or an open descriptor. */
    static void pour(Content content, Path stream) throws IOException {
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(stream, StandardOpenOption.APPEND), 1 << 16)) {
            content.writeTo(out);
        }
    }

    private synchronized void moveIn(List<String> files, List<String> earlier) throws IOException {
        if (!Files.exists(folder)) {
            Files.move(hidden, folder, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        Path root = folder.toRealPath();
        for (String name : earlier) {
            Path file = root.resolve(name).normalize();
            if (file.startsWith(root) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && !isInput(file)) {
                Files.delete(file);
            }
        }
        for (String name : files) {
            Path target = LocalDisk.follow(root.resolve(name));
            createFolder(requireNonNull(target.getParent()));
            try {
                Files.move(hidden.resolve(name), target, StandardCopyOption.ATOMIC_MOVE);
            } catch (AtomicMoveNotSupportedException linkToAnotherDisk) {
                writeFile(target, List.of(), out -> Files.copy(hidden.resolve(name), out));
            }
        }
    }

    /** Java 17 takes a link to a folder for a file in the way. */
    private static void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(LocalDisk.follow(folder));
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already doing the same.
        }
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                return true;
            }
        }
        return false;
    }

    private synchronized void discard() {
        delete(hidden);
    }

    /** Clears what a killed process left: at once on this machine, and after a day if it may be another's work. */
    private static void removeAbandoned(Path place) throws IOException {
        long dayAgo = System.currentTimeMillis() - 24L * 60 * 60 * 1000;
        try (Stream<Path> entries = Files.list(place)) {
            entries.filter(entry -> String.valueOf(entry.getFileName()).startsWith(PREFIX))
                    .filter(entry -> isOrphan(entry)
                            || (entry.toFile().lastModified() > 0
                                    && entry.toFile().lastModified() < dayAgo))
                    .forEach(Staging::delete);
        }
    }

    private static boolean isOrphan(Path entry) {
        Matcher name = MADE_HERE.matcher(String.valueOf(entry.getFileName()));
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }

    /** Stands for the place where process ids mean the same: this boot and container, or else just this moment. */
    private static String machine() {
        try {
            String boot = Files.readString(Path.of("/proc/sys/kernel/random/boot_id"));
            return Integer.toHexString((boot + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"))).hashCode());
        } catch (IOException notLinux) {
            return Long.toHexString(System.nanoTime());
        }
    }

    private static void delete(Path tree) {
        try (Stream<Path> files = Files.walk(tree)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | UncheckedIOException gone) {
            // It was renamed into place, or the disk is past help; either way nothing is under a final name.
        }
    }
}
