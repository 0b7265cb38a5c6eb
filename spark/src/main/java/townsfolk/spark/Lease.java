package townsfolk.spark;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import townsfolk.cli.batch.FolderLock;

/**
 * A whole batch's hold on a folder whose file system has no locks. It is a file that the driver keeps writing anew, so
 * that the hold of a driver that died runs out. No two machines' clocks are compared.
 */
final class Lease implements Closeable {
    static final String FILE = ".townsfolk-lease";
    private static final int RENEWALS_IN_A_TERM = 6;

    private final FileSystem system;
    private final Path file;
    private final long pause;
    private final Thread renewing = new Thread(this::renew, "townsfolk-lease");
    private boolean ended;

    private Lease(FileSystem system, Path folder, Duration term) {
        this.system = system;
        file = new Path(folder, FILE);
        pause = term.toMillis() / RENEWALS_IN_A_TERM;
    }

    /** Waits until no whole batch holds the folder, and then takes it if this call is one. */
    static Closeable await(FileSystem system, Path folder, boolean whole, Duration term, Consumer<String> tell)
            throws IOException, InterruptedException {
        Lease lease = new Lease(system, folder, term);
        long seen = -1;
        int missed = 0;
        while (whole ? !lease.take() : system.exists(lease.file)) {
            if (seen < 0) {
                tell.accept(FolderLock.waiting(folder));
            }
            long renewed = lease.renewed();
            missed = renewed == seen ? missed + 1 : 0;
            seen = renewed;
            if (missed == RENEWALS_IN_A_TERM) {
                system.delete(lease.file, false);
            } else {
                Thread.sleep(lease.pause);
            }
        }
        return whole ? lease : () -> {};
    }

    private boolean take() throws IOException {
        try {
            system.create(file, false).close();
        } catch (IOException e) {
            if (system.exists(file)) {
                return false;
            }
            // Its holder may just have let go; any other trouble is thrown again.
            system.create(file, false).close();
        }
        renewing.setDaemon(true);
        renewing.start();
        return true;
    }

    private long renewed() throws IOException {
        try {
            return system.getFileStatus(file).getModificationTime();
        } catch (FileNotFoundException released) {
            return 0;
        }
    }

    private synchronized void renew() {
        while (!ended) {
            try {
                wait(pause);
                if (!ended) {
                    system.create(file).close();
                }
            } catch (IOException passing) {
                // A term has several tries.
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    @Override
    public synchronized void close() throws IOException {
        ended = true;
        notifyAll();
        system.delete(file, false);
    }
}
