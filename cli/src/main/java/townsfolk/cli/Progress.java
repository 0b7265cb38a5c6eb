package townsfolk.cli;

import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Shows which step is running: one redrawn line on a terminal, and a plain line a step in a log. */
final class Progress implements Consumer<String>, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Progress.class);
    private static final int WIDTH = 20;
    private static final String CLEAR_LINE = "\r\033[K";

    private final boolean terminal = isTerminal();
    private final int total;
    private int count;

    Progress(int total) {
        this.total = total;
        if (terminal) {
            show(0, "");
        }
    }

    /** Java 22 to 24 have a console even in a pipe, so they get plain lines. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        int java = Runtime.version().feature();
        return (java < 22 || java > 24) && System.console() != null && !"dumb".equals(System.getenv("TERM"));
    }

    @Override
    public synchronized void accept(String title) {
        show(count++, title);
    }

    /** For work that runs side by side, and is counted as it ends. */
    synchronized void finish(String title) {
        show(++count, title);
    }

    private void show(int done, String title) {
        int filled = WIDTH * done / total;
        if (terminal) {
            System.err.print(CLEAR_LINE + "[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + count + "/"
                    + total + " " + title);
            System.err.flush();
        } else {
            LOG.info("[{}/{}] {}", count, total, title);
        }
    }

    @Override
    public void close() {
        if (terminal) {
            System.err.print(CLEAR_LINE);
        }
    }
}
