package townsfolk.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import townsfolk.cli.files.web.Proxies;
import townsfolk.cli.files.web.Request;
import townsfolk.cli.files.web.Setback;
import townsfolk.core.input.Limits;

/** Fetches one file. This is the only use of the network. */
public final class Download {
    private static final int TRIES = 3;
    private static final int LONGEST_PAUSE_SECONDS = 60;

    private final String sha256;
    private final Path file;

    /** A server may pack a file on its way, or call a file that is packed already so encoded. Only the hash tells. */
    private boolean unpack;

    private Download(String sha256, Path file) {
        this.sha256 = sha256;
        this.file = file;
        this.unpack = !file.toString().endsWith("gz");
    }

    /** The file appears only if it arrives whole and has the hash. */
    public static void fetch(URI address, String sha256, Path file) throws IOException {
        Download download = new Download(sha256, file);
        for (int tries = 1; ; tries++) {
            try {
                download.save(Request.send(address, new Proxies(System.getenv())));
                return;
            } catch (Setback e) {
                if (e.seconds() > LONGEST_PAUSE_SECONDS) {
                    throw new IOException(e.getMessage() + ", and asks to try again in " + e.seconds() + " seconds", e);
                }
                if (tries == TRIES) {
                    throw new IOException(e.getMessage() + ", at the last of " + TRIES + " tries", e);
                }
                pause(e.seconds() < 0 ? tries : e.seconds());
            }
        }
    }

    private void save(HttpURLConnection connection) throws IOException {
        String encoding = Objects.requireNonNullElse(connection.getContentEncoding(), "identity");
        boolean gzip = encoding.matches("(?i)(?:x-)?gzip");
        boolean unpacked = gzip && unpack;
        try (InputStream in = open(connection, unpacked)) {
            Staging.writeFile(file, List.of(), out -> {
                MessageDigest digest = Sha256.digest();
                long size = copy(in, new DigestOutputStream(out, digest));
                if (!unpacked && size < connection.getContentLengthLong()) {
                    throw new Setback(
                            "the download was cut off after " + size + " of " + connection.getContentLengthLong()
                                    + " bytes",
                            null);
                }
                String found = HexFormat.of().formatHex(digest.digest());
                if (!found.equalsIgnoreCase(sha256)) {
                    String wrong = "its SHA-256 is " + found + ", but the recipe expects " + sha256;
                    if (gzip) {
                        unpack = !unpack;
                        throw new Setback(wrong, null);
                    }
                    throw new IOException(
                            encoding.equalsIgnoreCase("identity")
                                    ? wrong
                                    : wrong + ". The server sent it in the encoding " + encoding
                                            + ", which is not unpacked");
                }
            });
        } finally {
            connection.disconnect();
        }
    }

    private InputStream open(HttpURLConnection connection, boolean unpacked) throws IOException {
        try {
            return unpacked ? new GZIPInputStream(connection.getInputStream()) : connection.getInputStream();
        } catch (IOException e) {
            // The server may be wrong about the encoding.
            unpack = false;
            throw new Setback("the download could not be read (" + e.getMessage() + ")", e);
        }
    }

    private static long copy(InputStream in, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = read(in, buffer); read >= 0; read = read(in, buffer)) {
            size += read;
            if (size > Limits.TABLE_BYTES) {
                throw new IOException(
                        String.format(Locale.ROOT, "it is over the limit of %,d bytes", Limits.TABLE_BYTES));
            }
            out.write(buffer, 0, read);
        }
        return size;
    }

    /** A failure to read may pass, unlike one to write. */
    private static int read(InputStream in, byte[] buffer) throws Setback {
        try {
            return in.read(buffer);
        } catch (IOException e) {
            throw new Setback("the download was cut off (" + e.getMessage() + ")", e);
        }
    }

    private static void pause(long seconds) throws InterruptedIOException {
        try {
            TimeUnit.SECONDS.sleep(seconds);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the download was interrupted");
        }
    }
}
