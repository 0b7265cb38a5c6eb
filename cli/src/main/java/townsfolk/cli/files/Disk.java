package townsfolk.cli.files;

import java.io.IOException;
import java.io.InputStream;
import townsfolk.core.Internal;

/** What {@link Ownership} needs of a folder, on this machine or a cluster. Names lead down from it, with slashes. */
@Internal
public interface Disk {
    /** The length of a file, or -1 if there is none. */
    long size(String name) throws IOException;

    InputStream open(String name) throws IOException;

    /** Does nothing if there is no such file. */
    void delete(String name) throws IOException;

    /** Adds the suffix to a file's name, unless the longer name is taken. */
    boolean rename(String name, String suffix) throws IOException;

    /** Adds to the end of a file, or begins it. */
    void append(String name, byte[] bytes) throws IOException;

    /** Where the user finds a file. */
    String describe(String name) throws IOException;
}
