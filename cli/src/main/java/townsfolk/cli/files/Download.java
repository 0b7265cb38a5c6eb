package townsfolk.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import townsfolk.core.Internal;
import townsfolk.core.input.Limits;

/** Fetches one file. This is the only use of the network. */
public final class Download {
    private static final int MOST_REDIRECTS = 10;
    private static final int PATIENCE_MILLISECONDS = 60_000;

    private Download() {}

    /** The file appears only if it arrives whole and has the hash. */
    public static void fetch(URI address, String sha256, Path file) throws IOException {
        HttpURLConnection connection = connect(address);
        try (InputStream in = connection.getInputStream()) {
            Staging.writeFile(file, List.of(), out -> {
                MessageDigest digest = Sha256.digest();
                long size = copy(in, new DigestOutputStream(out, digest));
                if (size < connection.getContentLengthLong()) {
                    throw new IOException("the download was cut off after " + size + " of "
                            + connection.getContentLengthLong() + " bytes");
                }
                String found = HexFormat.of().formatHex(digest.digest());
                if (!found.equalsIgnoreCase(sha256)) {
                    throw new IOException("its SHA-256 is " + found + ", but the recipe expects " + sha256);
                }
            });
        } finally {
            connection.disconnect();
        }
    }

    /** Redirects are followed here, since the JDK does not follow one from http to https. */
    private static HttpURLConnection connect(URI first) throws IOException {
        URI address = first;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(PATIENCE_MILLISECONDS);
            connection.setReadTimeout(PATIENCE_MILLISECONDS);
            int status = status(connection);
            if (status == HttpURLConnection.HTTP_OK) {
                return connection;
            }
            String location = connection.getHeaderField("Location");
            connection.disconnect();
            if (status / 100 != 3 || location == null) {
                throw new IOException("the server answered " + status);
            }
            address = redirected(address, location);
        }
        throw new IOException("the server redirected more than " + MOST_REDIRECTS + " times");
    }

    private static int status(HttpURLConnection connection) throws IOException {
        try {
            return connection.getResponseCode();
        } catch (UnknownHostException e) {
            throw new IOException("the host " + e.getMessage() + " was not found", e);
        }
    }

    private static URI redirected(URI from, String location) throws IOException {
        try {
            URI to = from.resolve(new URI(location));
            if (isWebAddress(to)) {
                return to;
            }
            throw new IOException("the server redirected to " + location + ", which is no http or https address");
        } catch (URISyntaxException e) {
            throw new IOException("the server redirected to a broken address", e);
        }
    }

    private static long copy(InputStream in, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            size += read;
            if (size > Limits.TABLE_BYTES) {
                throw new IOException(
                        String.format(Locale.ROOT, "it is over the limit of %,d bytes", Limits.TABLE_BYTES));
            }
            out.write(buffer, 0, read);
        }
        return size;
    }

    @Internal
    public static boolean isWebAddress(URI address) {
        return address.getHost() != null
                && address.getPort() <= 0xffff
                && String.valueOf(address.getScheme()).matches("(?i)https?");
    }
}
