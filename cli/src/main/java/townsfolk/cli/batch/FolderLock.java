package townsfolk.cli.batch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import townsfolk.core.Internal;
import townsfolk.core.input.Origin;

/**
 * Gives a whole batch its folder to itself, and lets the calls of a job array share it. The operating system holds the
 * lock, so it ends with its process, however that ends.
 */
@Internal
public final class FolderLock {
    public static final String FILE = ".townsfolk-lock";

    private FolderLock() {}

    public static String waiting(Object folder) {
        return "Another batch is writing to " + folder + ". Waiting for it to end.";
    }

    /** See {@link Store#awaitTurn}. */
    public static Closeable await(Path folder, boolean whole, Consumer<String> tell) throws IOException {
        FileChannel channel;
        try {
            channel = FileChannel.open(
                    folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException anotherUsers) {
            tell.accept(unlocked(folder, FILE + " cannot be written"));
            return () -> {};
        }
        try {
            if (channel.tryLock(0, Long.MAX_VALUE, !whole) == null) {
                tell.accept(waiting(folder));
                channel.lock(0, Long.MAX_VALUE, !whole);
            }
        } catch (OverlappingFileLockException sameProcess) {
            channel.close();
            throw Origin.of(folder).error("another batch is running in this folder.");
        } catch (IOException noLocks) {
            tell.accept(unlocked(folder, String.valueOf(noLocks.getMessage())));
        }
        return channel;
    }

    private static String unlocked(Path folder, String reason) {
        return "warning: " + folder + " cannot be locked (" + reason
                + "), so see to it that no other whole batch writes there.";
    }
}
