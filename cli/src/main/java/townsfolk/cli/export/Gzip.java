package townsfolk.cli.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** The fastest gzip. Populations repeat themselves so much that slower levels gain little. */
final class Gzip extends GZIPOutputStream {
    Gzip(OutputStream out) throws IOException {
        super(out, 1 << 16);
        def.setLevel(Deflater.BEST_SPEED);
    }
}
