package townsfolk.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import townsfolk.cli.files.Disk;

/** A folder on a file system that Hadoop can reach. */
record HadoopDisk(FileSystem system, Path root) implements Disk {
    @Override
    public long size(String name) throws IOException {
        try {
            FileStatus status = system.getFileStatus(path(name));
            return status.isDirectory() ? -1 : status.getLen();
        } catch (FileNotFoundException none) {
            return -1;
        }
    }

    @Override
    public InputStream open(String name) throws IOException {
        return system.open(path(name));
    }

    @Override
    public void delete(String name) throws IOException {
        if (size(name) >= 0) {
            system.delete(path(name), false);
        }
    }

    @Override
    public boolean rename(String name, String suffix) throws IOException {
        if (system.exists(path(name + suffix))) {
            return false;
        }
        if (!system.rename(path(name), path(name + suffix))) {
            throw new IOException(path(name) + " could not be set aside");
        }
        return true;
    }

    @Override
    public void append(String name, byte[] bytes) throws IOException {
        try (OutputStream out = size(name) < 0 ? system.create(path(name), false) : system.append(path(name))) {
            out.write(bytes);
        } catch (UnsupportedOperationException objectStore) {
            byte[] before;
            try (InputStream in = open(name)) {
                before = in.readAllBytes();
            }
            try (OutputStream out = system.create(path(name))) {
                out.write(before);
                out.write(bytes);
            }
        }
    }

    @Override
    public String describe(String name) {
        return path(name).toString();
    }

    Path path(String name) {
        return new Path(root, name);
    }
}
