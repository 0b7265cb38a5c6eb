package townsfolk.cli.files;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.zip.CRC32;
import townsfolk.core.Internal;

/**
 * How an output is known again. It guards against accidents only, so a checksum will do, which unlike SHA-256 costs
 * next to nothing beside the writing.
 */
@Internal
public record Fingerprint(long bytes, String crc32) {
    /** Writes the content, and leaves the stream open. */
    public static Fingerprint of(Staging.Content content, OutputStream out) throws IOException {
        Meter meter = new Meter(out);
        content.writeTo(meter);
        return new Fingerprint(meter.bytes, HexFormat.of().toHexDigits((int) meter.sum.getValue()));
    }

    /** Reads the stream to its end, and closes it. */
    public static Fingerprint of(InputStream in) throws IOException {
        try (in) {
            return of(in::transferTo, OutputStream.nullOutputStream());
        }
    }

    private static final class Meter extends FilterOutputStream {
        private final CRC32 sum = new CRC32();
        private long bytes;

        Meter(OutputStream out) {
            super(out);
        }

        @Override
        public void write(int next) throws IOException {
            out.write(next);
            sum.update(next);
            bytes++;
        }

        @Override
        public void write(byte[] buffer, int start, int length) throws IOException {
            out.write(buffer, start, length);
            sum.update(buffer, start, length);
            bytes += length;
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
