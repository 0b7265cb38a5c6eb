package townsfolk.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import townsfolk.core.Internal;
import townsfolk.core.input.Origin;

/** Finds a folder that cannot be written before any work is spent on it. */
@Internal
public final class Writable {
    private Writable() {}

    /** Permissions do not tell of a read-only disk, so it tries, in the nearest folder that exists. */
    public static void check(Path folder) {
        Path place = folder.toAbsolutePath();
        while (!Files.exists(place) && place.getParent() != null) {
            place = place.getParent();
        }
        if (!Files.isDirectory(place)) {
            throw Origin.of(folder)
                    .error(
                            Files.exists(folder)
                                    ? "this is a file, and the output is a folder."
                                    : "this folder cannot be made, as " + place + " is a file.");
        }
        try {
            Files.delete(Files.createTempDirectory(place, ".townsfolk-trial-"));
        } catch (IOException refused) {
            throw Origin.of(folder).error("nothing can be written in " + place + ". Choose another folder with -o.");
        }
    }
}
