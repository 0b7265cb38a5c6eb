package townsfolk.cli.files;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import townsfolk.core.Internal;
import townsfolk.core.input.Origin;

/** What the name after {@code -o} asks for: a file, a pipe or standard output, and plain or packed. */
@Internal
public final class Destination {
    private static final String STANDARD_OUTPUT = "-";
    private static final String GZIP = ".gz";
    private static final Set<String> ARCHIVES =
            Set.of("gz", "gzip", "tgz", "tar", "zip", "7z", "rar", "bz2", "xz", "zst", "lz4");
    private static final Set<String> OTHER_FORMATS = Set.of(
            "parquet", "pq", "arrow", "feather", "orc", "avro", "h5", "hdf5", "tsv", "tab", "xlsx", "xls", "ods",
            "json", "jsonl", "ndjson", "geojson", "xml", "html", "yaml", "yml", "px", "sqlite", "db", "duckdb", "gpkg",
            "shp", "dbf", "sav", "dta", "rds", "rdata", "pkl", "pdf", "br");

    private final Path path;

    private Destination(Path path) {
        this.path = path;
    }

    /** The place for one file of any kind. */
    public static Destination of(Path path) {
        if (Files.isDirectory(path) && !name(path).equals(STANDARD_OUTPUT)) {
            throw Origin.of(path).error("this is a folder, and the output is a file.");
        }
        return new Destination(path);
    }

    /** The place for one CSV file. A name that promises something else is refused. */
    public static Destination ofCsv(Path path) {
        String ending = of(path).format();
        if (ARCHIVES.contains(ending) || OTHER_FORMATS.contains(ending)) {
            throw Origin.of(path)
                    .error("the output is CSV, not ." + ending + ". End its name in .csv or .csv.gz;"
                            + " townsfolk export turns a population into other formats.");
        }
        return new Destination(path);
    }

    /** The same for a command that can put tabs between the cells. */
    public static Destination ofDelimited(Path path) {
        Destination file = of(path);
        return file.asksForTabs() ? file : ofCsv(path);
    }

    /** Whether a name that may be a folder's is meant for one file or stream. */
    public static boolean namesFile(Path path) {
        String ending = new Destination(path).format();
        return name(path).equals(STANDARD_OUTPUT)
                || (!Files.isDirectory(path)
                        && (Files.exists(path)
                                || name(path).endsWith(GZIP)
                                || ending.equals("csv")
                                || OTHER_FORMATS.contains(ending)));
    }

    public boolean asksForTabs() {
        return List.of("tsv", "tab").contains(format());
    }

    private String format() {
        return ending(name(path).replaceFirst("\\.gz$", ""));
    }

    /** Refuses a name that asks for one stream or archive, where a folder is written. */
    public static void checkFolder(String folder) {
        if (folder.equals(STANDARD_OUTPUT)) {
            throw new Origin(folder, 0).error("the output is a folder, so it cannot go to standard output.");
        }
        String ending = ending(folder.toLowerCase(Locale.ROOT));
        if (ARCHIVES.contains(ending) && !new File(folder).isDirectory()) {
            throw new Origin(folder, 0)
                    .error("the output is a folder, not a ." + ending + " file. Leave that ending off its name.");
        }
    }

    /** Whether the file takes standard output, so that nothing else may be printed there. */
    public boolean isStandardOutput() throws IOException {
        Path standard = Path.of("/dev/stdout");
        return path.toString().equals(STANDARD_OUTPUT)
                || (LocalDisk.isStream(path) && Files.exists(standard) && Files.isSameFile(path, standard));
    }

    /** Writes the file, which may be none of the inputs. */
    public void write(List<Path> inputs, Staging.Content csv, Consumer<String> warn) throws IOException {
        Staging.Content content = name(path).endsWith(GZIP) ? out -> pack(csv, out) : csv;
        if (isStandardOutput()) {
            // System.out would hide a full disk or a closed pipe.
            OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
            content.writeTo(out);
            out.flush();
        } else if (LocalDisk.isStream(path)) {
            Staging.pour(content, path);
        } else {
            Path file = LocalDisk.follow(path);
            try (Staging staging = new Staging(file.resolveSibling(""), inputs)) {
                staging.write(String.valueOf(file.getFileName()), content);
                staging.replace(List.of(), warn);
            }
        }
    }

    @Override
    public String toString() {
        return path.toString().equals(STANDARD_OUTPUT) ? "standard output" : path.toString();
    }

    private static void pack(Staging.Content content, OutputStream out) throws IOException {
        GZIPOutputStream packed = new GZIPOutputStream(out, 1 << 16);
        content.writeTo(packed);
        packed.finish();
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static String ending(String name) {
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }
}
