package townsfolk.cli.recipe.tables;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.files.Sha256;
import townsfolk.core.read.Format;
import townsfolk.core.read.Sheet;
import townsfolk.places.geo.Shapes;
import townsfolk.places.geo.formats.VectorFile;

/**
 * Parsed files. Each is parsed and indexed once, however many tables, regions and threads use it, and is let go only
 * when the heap runs short, as it would in a batch whose regions all have files of their own.
 */
public final class FileCache {
    /** Only a file that fits in the heap so many times is read ahead. */
    private static final int AHEAD = 64;

    private final Map<List<?>, Parsed<Selection>> sheets = new ConcurrentHashMap<>();
    private final Map<String, Parsed<Source>> sources = new ConcurrentHashMap<>();
    private final Map<List<?>, Parsed<Shapes>> outlines = new ConcurrentHashMap<>();
    private final Map<Path, String> hashes = new ConcurrentHashMap<>();
    private volatile boolean released;

    /** A table's rows, and its entry for each way in which their headers are taken for attributes. */
    record Source(String name, TableSpec spec, Selection selection, Map<List<Optional<String>>, TableEntry> entries) {
        TableEntry entry(Function<String, Optional<String>> attributeNamed) {
            return entries.computeIfAbsent(
                    selection.sheet().names().stream().map(attributeNamed).toList(),
                    key -> TableEntry.of(name, spec, selection, attributeNamed));
        }
    }

    private static final class Parsed<T> {
        private SoftReference<T> kept = new SoftReference<>(null);

        T get(Supplier<T> parser) {
            return get(any -> true, parser);
        }

        synchronized T get(Predicate<T> current, Supplier<T> parser) {
            T parsed = kept.get();
            if (parsed == null || !current.test(parsed)) {
                parsed = parser.get();
                kept = new SoftReference<>(parsed);
            }
            return parsed;
        }
    }

    Selection rows(Path file, Format format) {
        return sheets.computeIfAbsent(List.of(file, format), key -> new Parsed<>())
                .get(() -> Selection.of(Sheet.read(file, format)));
    }

    /** Only a table's latest entry is kept, so that those which differ by region do not pile up. */
    Source source(String name, TableSpec spec, Supplier<Selection> rows) {
        return sources.computeIfAbsent(name, key -> new Parsed<>())
                .get(
                        kept -> kept.spec.equals(spec),
                        () -> new Source(name, spec, rows.get(), new ConcurrentHashMap<>()));
    }

    /** Parses and hashes a table's file before it is asked for, unless it is a pipe or may crowd the heap for nothing. */
    public void readAhead(TableSpec table) {
        Path file = table.file();
        try {
            if (!released
                    && file != null
                    && Files.isRegularFile(file)
                    && Files.size(file) < Runtime.getRuntime().maxMemory() / AHEAD) {
                rows(file, table.format());
                sha256(file);
            }
        } catch (IOException | RuntimeException | OutOfMemoryError later) {
            // Whoever needs the file meets the same, and says so.
        }
    }

    Shapes shapes(VectorFile file, String property, @Nullable String crs) {
        return outlines.computeIfAbsent(Arrays.asList(file, property, crs), key -> new Parsed<>())
                .get(() -> Shapes.read(file, property, crs));
    }

    /** Forgets the tables and reads no more of them ahead. The hashes are kept. */
    public void release() {
        released = true;
        sheets.clear();
        sources.clear();
    }

    public String sha256(Path file) {
        return hashes.computeIfAbsent(file, Sha256::of);
    }
}
