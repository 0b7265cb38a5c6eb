package townsfolk.cli.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import townsfolk.core.input.Origin;

/**
 * Output that appears whole or not at all. Files are written in a hidden folder on the same disk and renamed into place
 * only when all are complete, so a failure leaves earlier output as it was.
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
    private final List<String> names = new ArrayList<>();
    private final Thread onInterrupt = new Thread(this::discard);

    /** Stages files for a folder. None of them may replace one of the inputs. */
    public Staging(Path folder, List<Path> inputs) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw Origin.of(folder).error("this is a file, and the output is a folder.");
        }
        this.folder = folder;
        this.inputs = inputs;
        Path place = Files.isDirectory(folder)
                ? folder
                : requireNonNull(folder.toAbsolutePath().getParent());
        Files.createDirectories(place);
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
        if (isInput(folder.resolve(name))) {
            throw Origin.of(folder.resolve(name))
                    .error("this is an input, so it cannot be the output too. Choose another with -o.");
        }
        Path file = hidden.resolve(name);
        Files.createDirectories(file.getParent());
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            content.writeTo(out);
        }
        names.add(name);
    }

    /** The names staged so far. */
    public List<String> names() {
        return List.copyOf(names);
    }

    /** The length in bytes of each file staged so far. */
    public Map<String, Long> sizes() {
        Map<String, Long> sizes = new LinkedHashMap<>();
        names.forEach(name -> sizes.put(name, hidden.resolve(name).toFile().length()));
        return sizes;
    }

    /** Puts the files in place in the order written, after removing those of an earlier output. */
    public synchronized void commit(List<String> earlier) throws IOException {
        if (!Files.exists(folder)) {
            Files.move(hidden, folder, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        Path root = folder.toAbsolutePath().normalize();
        for (String name : earlier) {
            Path file = root.resolve(name).normalize();
            if (file.startsWith(root) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && !isInput(file)) {
                Files.delete(file);
            }
        }
        for (String name : names) {
            Files.createDirectories(root.resolve(name).getParent());
            Files.move(hidden.resolve(name), root.resolve(name), StandardCopyOption.ATOMIC_MOVE);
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
