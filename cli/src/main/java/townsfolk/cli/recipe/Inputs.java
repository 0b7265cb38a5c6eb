package townsfolk.cli.recipe;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Origin;
import townsfolk.core.read.Format;
import townsfolk.core.read.Sheet;
import townsfolk.places.geo.Shapes;

/** The files that recipes read. Each is parsed once, however many tables, regions and threads use it. */
public final class Inputs {
    private record Request(Path file, Format format) {}

    private final Map<Request, Sheet> sheets = new ConcurrentHashMap<>();
    private final Map<List<?>, Shapes> outlines = new ConcurrentHashMap<>();
    private final Map<Path, String> hashes = new ConcurrentHashMap<>();

    Sheet sheet(Path file, Format format) {
        return sheets.computeIfAbsent(new Request(file, format), request -> Sheet.read(file, format));
    }

    Shapes shapes(Path file, String property, @Nullable String crs) {
        return outlines.computeIfAbsent(Arrays.asList(file, property, crs), key -> Shapes.read(file, property, crs));
    }

    public String sha256(Path file) {
        return hashes.computeIfAbsent(file, Inputs::hash);
    }

    private static String hash(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = digest();
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                digest.update(buffer, 0, read);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw Origin.of(file).error("cannot be read: " + e.getMessage());
        }
    }

    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
