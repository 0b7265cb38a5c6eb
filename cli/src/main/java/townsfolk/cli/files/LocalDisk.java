package townsfolk.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;

/**
 * A folder on this machine.
 *
 * @param written the names that are being written: where one is a link, it stands for the file that it leads to
 */
record LocalDisk(Path root, Set<String> written) implements Disk {
    private static final int MOST_LINKS = 40;

    /** Where a chain of links ends, whether or not anything is there yet. */
    static Path follow(Path path) throws IOException {
        Path end = path;
        for (int links = 0; Files.isSymbolicLink(end) && !isDescriptor(end); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemLoopException(path.toString());
            }
            end = end.resolveSibling(Files.readSymbolicLink(end));
        }
        return end;
    }

    /** Whether it is a pipe, a device or an open descriptor, which take bytes but cannot be replaced. */
    static boolean isStream(Path path) throws IOException {
        return Files.exists(path)
                && !Files.isDirectory(path)
                && (!Files.isRegularFile(path) || isDescriptor(follow(path)));
    }

    private static boolean isDescriptor(Path path) throws IOException {
        Path folder = path.toAbsolutePath().getParent();
        return folder != null && folder.toRealPath().toString().matches("/dev/fd|/proc/\\d+/fd");
    }

    @Override
    public long size(String name) throws IOException {
        Path file = root.resolve(name);
        return Files.isRegularFile(file) && !isStream(file) ? file.toFile().length() : -1;
    }

    @Override
    public InputStream open(String name) throws IOException {
        return Files.newInputStream(root.resolve(name));
    }

    @Override
    public void delete(String name) throws IOException {
        if (size(name) >= 0) {
            Files.deleteIfExists(path(name));
        }
    }

    @Override
    public boolean rename(String name, String suffix) throws IOException {
        Path file = path(name);
        try {
            Files.move(file, file.resolveSibling(file.getFileName() + suffix));
            return true;
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
    }

    @Override
    public void append(String name, byte[] bytes) throws IOException {
        Files.write(root.resolve(name), bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    @Override
    public String describe(String name) throws IOException {
        return path(name).toString();
    }

    private Path path(String name) throws IOException {
        return written.contains(name) ? follow(root.resolve(name)) : root.resolve(name);
    }
}
