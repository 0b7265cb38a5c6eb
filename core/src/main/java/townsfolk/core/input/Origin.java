package townsfolk.core.input;

import java.nio.file.Path;
import java.util.List;

/** Where something was written. Line 0 stands for the file as a whole. */
public record Origin(String file, int line) {
    public static Origin of(Path file) {
        return new Origin(file.toString(), 0);
    }

    public InputException error(String cause) {
        return new InputException(List.of(this + ": " + cause));
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
