package townsfolk.cli.recipe;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Origin;
import townsfolk.core.read.Format;
import townsfolk.core.read.Sheet;
import townsfolk.places.geo.Shapes;

/**
 * The files that recipes read. Each is parsed once, however many tables, regions and threads use it, and is let go only
 * when the heap runs short, as it would in a batch whose regions all have files of their own.
 */
public final class Inputs {
    private final Map<List<?>, Parsed<Sheet>> sheets = new ConcurrentHashMap<>();
    private final Map<List<?>, Parsed<Shapes>> outlines = new ConcurrentHashMap<>();
    private final Map<Path, String> hashes = new ConcurrentHashMap<>();

    private static final class Parsed<T> {
        private SoftReference<T> kept = new SoftReference<>(null);

        synchronized T get(Supplier<T> parser) {
            T parsed = kept.get();
            if (parsed == null) {
                parsed = parser.get();
                kept = new SoftReference<>(parsed);
            }
            return parsed;
        }
    }

    Sheet sheet(Path file, Format format) {
        return sheets.computeIfAbsent(List.of(file, format), key -> new Parsed<>())
                .get(() -> Sheet.read(file, format));
    }

    Shapes shapes(Path file, String property, @Nullable String crs) {
        return outlines.computeIfAbsent(Arrays.asList(file, property, crs), key -> new Parsed<>())
                .get(() -> Shapes.read(file, property, crs));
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
