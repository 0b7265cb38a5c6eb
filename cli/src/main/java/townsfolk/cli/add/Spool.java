package townsfolk.cli.add;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import townsfolk.core.input.Origin;

/** Keeps what comes through pipes in temporary files, as inputs are read more than once. */
public final class Spool implements AutoCloseable {
    private static final String STANDARD_INPUT = "-";

    private final Advice advice;
    private final Map<Path, Path> kept = new HashMap<>();

    /** The advice learns each temporary file's real name. */
    public Spool(Advice advice) {
        this.advice = advice;
    }

    /** The path itself, unless it is a pipe or {@code -}. */
    public Path file(Path path) {
        boolean standard = path.toString().equals(STANDARD_INPUT);
        if (!standard && (!Files.exists(path) || Files.isRegularFile(path) || Files.isDirectory(path))) {
            return path;
        }
        if (kept.containsKey(path)) {
            throw Origin.of(path).error("a pipe can be only one of the inputs. Give the other as a file.");
        }
        try {
            Path folder = Files.createTempDirectory("townsfolk-pipe-");
            Path file = folder.resolve(standard ? "standard input" : String.valueOf(path.getFileName()));
            // Ctrl-C ends the program without closing anything.
            folder.toFile().deleteOnExit();
            file.toFile().deleteOnExit();
            kept.put(path, file);
            advice.reword(
                    Pattern.quote(file.toString()),
                    Matcher.quoteReplacement(standard ? "standard input" : path.toString()));
            if (standard) {
                Files.copy(System.in, file);
            } else {
                try (InputStream in = Files.newInputStream(path)) {
                    Files.copy(in, file);
                }
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        for (Path file : kept.values()) {
            Files.deleteIfExists(file);
            Files.deleteIfExists(file.resolveSibling(""));
        }
    }
}
