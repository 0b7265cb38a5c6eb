package townsfolk.spark;

import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** The local disk under the scheme {@code failing}, with two faults just before a region's record would arrive. */
public final class FailingFileSystem extends RawLocalFileSystem {
    static final String KILLED = "executor-killed";

    @Override
    public URI getUri() {
        return URI.create("failing:///");
    }

    @Override
    public boolean rename(Path source, Path target) throws IOException {
        if (target.toString().endsWith("/run.json") && target.toString().contains("/unwritable/")) {
            throw new IOException("The disk is full");
        }
        if (target.toString().endsWith("/north/replicate-2/run.json")
                && createNewFile(new Path(target.getParent(), "../../../" + KILLED))) {
            Runtime.getRuntime().halt(1);
        }
        return super.rename(source, target);
    }
}
