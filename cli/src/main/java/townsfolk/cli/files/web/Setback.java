package townsfolk.cli.files.web;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A failure that may pass, so that the request is worth making again. */
public final class Setback extends IOException {
    private static final long serialVersionUID = 1;

    private final long seconds;

    public Setback(String message, @Nullable Throwable cause) {
        super(message, cause);
        seconds = -1;
    }

    Setback(String message, long seconds) {
        super(message);
        this.seconds = seconds;
    }

    /** How long the server asked to be left alone, or a negative number if it did not say. */
    public long seconds() {
        return seconds;
    }
}
