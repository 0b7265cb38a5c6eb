package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.security.MessageDigest;
import townsfolk.cli.files.Sha256;
import townsfolk.cli.recipe.tables.FileCache;
import townsfolk.cli.recipe.tables.InputFiles;
import townsfolk.core.Internal;

/** The files that recipes read. Plans that share one of these parse each file once, on however many threads. */
public final class Inputs {
    private final FileCache cache = new FileCache();

    public String sha256(Path file) {
        return cache.sha256(file);
    }

    /** Starts to read a recipe's tables on another thread, while a plan is made on this one. */
    @Internal
    public void readAhead(Recipe recipe) {
        Thread reader = new Thread(() -> recipe.tables().values().forEach(cache::readAhead));
        reader.setDaemon(true);
        reader.start();
    }

    /** Frees the memory of the tables that were read, once no other plan will be made. */
    @Internal
    public void release() {
        cache.release();
    }

    public static MessageDigest digest() {
        return Sha256.digest();
    }

    /** A view for one plan, which notes what that plan reads. */
    InputFiles open() {
        return new InputFiles(cache);
    }
}
