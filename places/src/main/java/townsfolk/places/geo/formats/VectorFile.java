package townsfolk.places.geo.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;

/**
 * A file of shapes, whose ending tells its format. A zip or a GeoPackage may have any name, as downloads do.
 *
 * @param layer the table of a GeoPackage or the file in a zip, where there are several
 * @param encoding that of a Shapefile's attributes, in place of what it declares
 */
public record VectorFile(Path file, @Nullable String layer, @Nullable String encoding) {
    private static final String ZIPPED = "shp|gpkg|geojson";
    private static final String TABLES = "csv|tsv|txt|xlsx";

    /** What offices publish too, by a pattern of its endings. */
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "kml|kmz", "KML",
            "gml", "GML",
            "fgb", "FlatGeobuf",
            "gdb|gdb\\.zip", "an Esri geodatabase",
            "mif", "a MapInfo file",
            "topojson", "TopoJSON",
            "geojsonl|geojsons", "a GeoJSON sequence",
            "geoparquet", "GeoParquet");

    /** The files that go with a Shapefile, by their ending; empty where there is none. */
    @FunctionalInterface
    interface Parts {
        Optional<byte[]> read(String ending) throws IOException;
    }

    public static boolean hasEnding(Object name, String endings) {
        return Labels.key(name.toString()).matches("(?s).*\\.(" + endings + ")");
    }

    /** The other files that are read with this one. */
    public static List<Path> companions(Path file) {
        return hasEnding(file, "shp")
                ? Stream.of("shx", "dbf", "prj", "cpg")
                        .flatMap(ending -> beside(file, ending).stream())
                        .toList()
                : List.of();
    }

    /** The shapes; empty if this is no file of shapes, as a table is not. */
    public Optional<VectorLayer> read() {
        Origin origin = Origin.of(file);
        OTHER_FORMATS.forEach((endings, format) -> {
            if (hasEnding(file, endings)) {
                throw origin.error("is " + format + ", which is not read. Convert it with GDAL: ogr2ogr map.gpkg "
                        + file.getFileName());
            }
        });
        if (hasEnding(file, "dbf|shx|prj")) {
            throw origin.error("is a part of a Shapefile. Name the file that ends in .shp.");
        }
        try {
            if (hasEnding(file, "zip|shz") || startsWith("PK\3\4")) {
                return unzipped();
            } else if (hasEnding(file, "gpkg") || startsWith("SQLite format 3")) {
                return Optional.of(GeoPackage.read(file.toRealPath(), origin, layer));
            } else if (hasEnding(file, "shp")) {
                return Optional.of(Shapefile.read(Files.readAllBytes(file), this::onDisk, origin, encoding));
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return hasEnding(file, "(geo)?json(\\.gz)?") ? Optional.of(asGeoJson()) : Optional.empty();
    }

    /** Reads GeoJSON under any name. */
    public VectorLayer asGeoJson() {
        if (hasEnding(file, "zip|shz")) {
            throw Origin.of(file).error("holds no Shapefile, GeoPackage or GeoJSON.");
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return GeoJson.read(hasEnding(file, "gz") ? new GZIPInputStream(bytes) : bytes, Origin.of(file));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private boolean startsWith(String mark) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return new String(bytes.readNBytes(mark.length()), StandardCharsets.US_ASCII).equals(mark);
        }
    }

    private RuntimeException failure(IOException cause) {
        return Origin.of(file)
                .error(
                        cause instanceof NoSuchFileException
                                ? "does not exist."
                                : "cannot be read: " + cause.getMessage());
    }

    private Optional<byte[]> onDisk(String ending) throws IOException {
        Optional<Path> part = beside(file, ending);
        return part.isEmpty() ? Optional.empty() : Optional.of(Files.readAllBytes(part.get()));
    }

    private static Optional<Path> beside(Path file, String ending) {
        String stem = stem(String.valueOf(file.getFileName()));
        return Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                .map(spelt -> file.resolveSibling(stem + "." + spelt))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static String stem(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    private Optional<VectorLayer> unzipped() throws IOException {
        try (ZipFile zip = open()) {
            Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            Collections.list(zip.getEntries()).forEach(entry -> entries.put(entry.getName(), entry));
            // macOS adds a twin of each file, whose name starts with a dot.
            List<String> maps = entries.keySet().stream()
                    .filter(name -> hasEnding(name, ZIPPED) && !name.matches("(?s)(.*/)?\\.[^/]*"))
                    .toList();
            if (maps.isEmpty() || (layer != null && hasEnding(layer, TABLES))) {
                return Optional.empty();
            }
            // A lone GeoPackage has the layers itself.
            boolean lone = maps.size() == 1 && hasEnding(maps.get(0), "gpkg");
            String name = lone ? maps.get(0) : choose(maps, layer, Origin.of(file));
            Origin origin = new Origin(file + "/" + name, 0);
            try (InputStream bytes = zip.getInputStream(entries.get(name))) {
                if (hasEnding(name, "gpkg")) {
                    return Optional.of(copied(bytes, origin, lone ? layer : layerIn(name)));
                } else if (hasEnding(name, "geojson")) {
                    return Optional.of(GeoJson.read(bytes, origin));
                }
            }
            Parts parts = ending -> unpack(zip, entries.get(stem(name) + "." + ending), origin);
            return Optional.of(Shapefile.read(parts.read("shp").orElseThrow(), parts, origin, encoding));
        }
    }

    private ZipFile open() throws IOException {
        Path real = file.toRealPath();
        try {
            return ZipFile.builder().setPath(real).get();
        } catch (IOException e) {
            throw Origin.of(file).error("is cut short, or is not a zip file. Download it again.");
        }
    }

    private static Optional<byte[]> unpack(ZipFile zip, @Nullable ZipArchiveEntry entry, Origin origin)
            throws IOException {
        if (entry == null) {
            return Optional.empty();
        }
        Limits.check((double) entry.getSize(), Limits.TABLE_BYTES, "unpacked bytes", origin);
        try (InputStream bytes = zip.getInputStream(entry)) {
            byte[] whole = bytes.readNBytes((int) entry.getSize());
            CRC32 check = new CRC32();
            check.update(whole);
            if (check.getValue() != entry.getCrc()) {
                throw origin.error("is damaged. Download it again.");
            }
            return Optional.of(whole);
        }
    }

    /** The table of a layer such as {@code areas.gpkg/wards}. */
    private @Nullable String layerIn(String geoPackage) {
        return layer == null || !Labels.key(layer).startsWith(Labels.key(geoPackage) + "/")
                ? null
                : layer.substring(layer.lastIndexOf('/') + 1);
    }

    /** SQLite only reads from a disk. */
    private static VectorLayer copied(InputStream bytes, Origin origin, @Nullable String table) throws IOException {
        Path copy = Files.createTempFile("townsfolk", ".gpkg");
        try {
            Files.copy(bytes, copy, StandardCopyOption.REPLACE_EXISTING);
            return GeoPackage.read(copy, origin, table);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /** The one that {@code layer} names, with or without its folders and its ending. */
    static String choose(List<String> names, @Nullable String layer, Origin origin) {
        List<String> meant = layer == null
                ? names
                : names.stream()
                        .filter(name -> means(Labels.key(layer), Labels.key(name)))
                        .toList();
        if (meant.isEmpty() && layer != null) {
            throw origin.error("the layer \"" + layer + "\" is " + Labels.noneOf(layer, names));
        } else if (meant.size() != 1) {
            throw origin.error("has several layers. Set layer to one of " + String.join(", ", meant) + ".");
        }
        return meant.get(0);
    }

    private static boolean means(String layer, String name) {
        return layer.startsWith(name + "/")
                || Stream.of(name, hasEnding(name, ZIPPED) ? stem(name) : name)
                        .anyMatch(spelt -> spelt.equals(layer) || spelt.endsWith("/" + layer));
    }
}
