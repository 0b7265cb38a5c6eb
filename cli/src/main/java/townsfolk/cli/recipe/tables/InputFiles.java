package townsfolk.cli.recipe.tables;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import townsfolk.core.read.Format;
import townsfolk.core.read.Sheet;
import townsfolk.places.geo.Shapes;
import townsfolk.places.geo.formats.VectorFile;

/** The data files of one plan. Every file passes through here, so that its hash is recorded and it is never overwritten. */
public final class InputFiles {
    private final FileCache cache;
    private final Set<Path> read = new LinkedHashSet<>();
    private final Set<String> usedTables = new HashSet<>();

    public InputFiles(FileCache cache) {
        this.cache = cache;
    }

    public Sheet sheet(Path file, Format format) {
        return rows(file, format).sheet();
    }

    Selection rows(Path file, Format format) {
        return cache.rows(note(file), format);
    }

    FileCache.Source source(String name, TableSpec spec) {
        if (spec.file() != null) {
            // The file is noted, and kept fresh in the cache, also where another plan has made the entry.
            rows(spec.file(), spec.format());
        }
        return cache.source(name, spec, () -> Selection.of(spec, this));
    }

    public Shapes shapes(ShapesSpec spec, String property) {
        return cache.shapes(new VectorFile(note(spec.file()), spec.layer(), spec.encoding()), property, spec.crs());
    }

    /** For a file that a step reads by itself. */
    public Path note(Path file) {
        read.add(file);
        read.addAll(VectorFile.companions(file));
        return file;
    }

    public List<Path> all() {
        return List.copyOf(read);
    }

    /** The names of the tables that were asked for. They are kept here, as a plan may read tables in several vocabularies. */
    Set<String> usedTables() {
        return usedTables;
    }
}
