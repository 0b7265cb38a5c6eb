package townsfolk.cli.recipe.tables;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.files.Sha256;
import townsfolk.core.read.Format;
import townsfolk.core.read.Sheet;
import townsfolk.places.geo.Shapes;
import townsfolk.places.geo.formats.VectorFile;

/**
 * Parsed files. Each is parsed once, however many tables, regions and threads use it, and is let go only
 * when the heap runs short, as it would in a batch whose regions all have files of their own.
 */
public final class FileCache {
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

    Shapes shapes(VectorFile file, String property, @Nullable String crs) {
        return outlines.computeIfAbsent(Arrays.asList(file, property, crs), key -> new Parsed<>())
                .get(() -> Shapes.read(file, property, crs));
    }

    public String sha256(Path file) {
        return hashes.computeIfAbsent(file, Sha256::of);
    }
}
