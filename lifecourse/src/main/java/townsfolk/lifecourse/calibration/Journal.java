package townsfolk.lifecourse.calibration;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import townsfolk.core.Internal;
import townsfolk.core.input.Origin;
import townsfolk.core.step.StepContext;

/**
 * The results of finished runs, a line each, so that a calibration can go on where it was stopped. Every run follows
 * from those before it, so replaying them gives the same result as never having stopped.
 */
public final class Journal implements AutoCloseable {
    /** Its number rises whenever the same recipe and seed would give other runs. */
    private static final String FORMAT = "townsfolk calibration 2";

    private static final String OLDER_FORMAT = "townsfolk calibration 1 ";
    private static final String OLDER_FOLDER = "older-model";
    private static final String NOTE =
            """
            These are the runs of a calibration with an older model of the life course, that of townsfolk 1.0, and
            whatever results it had reached. The model has changed since, so they cannot be compared with new runs, and
            the calibration in the folder above began afresh. townsfolk 1.0 can go on from this folder.
            """;

    private final FileChannel channel;
    private final Map<String, double[]> results = new HashMap<>();

    private Journal(FileChannel channel) {
        this.channel = channel;
    }

    /**
     * Opens or begins a journal, and drops whatever follows its last whole line. The runs of an older model go into a
     * folder beside it, with a note.
     *
     * @param fingerprint stands for everything that the results depend on; a journal with another is refused
     */
    public static Journal open(Path file, String fingerprint) throws IOException {
        return open(file, fingerprint, List.of(), folder -> {});
    }

    /**
     * The same, for a journal that has results beside it.
     *
     * @param results the names of the files that go along with an older model's runs
     * @param keptApart is told their folder
     */
    @Internal
    public static Journal open(Path file, String fingerprint, List<String> results, Consumer<Path> keptApart)
            throws IOException {
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() == null) {
                throw Origin.of(file).error("another calibration is running in this folder.");
            }
            Journal journal = new Journal(channel);
            byte[] found = Channels.newInputStream(channel).readAllBytes();
            String text = new String(found, StandardCharsets.US_ASCII);
            if (text.startsWith(OLDER_FORMAT)) {
                keptApart.accept(keepApart(file, found, results));
                channel.truncate(0);
                text = "";
            }
            journal.replay(text, FORMAT + " " + fingerprint + "\n", Origin.of(file));
            return journal;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    /** The runs are written from memory, as closing a second handle on the journal would give up its lock. */
    private static Path keepApart(Path file, byte[] runs, List<String> results) throws IOException {
        Path folder = file.resolveSibling(OLDER_FOLDER);
        for (int number = 2; Files.exists(folder, LinkOption.NOFOLLOW_LINKS); number++) {
            folder = file.resolveSibling(OLDER_FOLDER + "-" + number);
        }
        Files.createDirectory(folder);
        Files.write(folder.resolve(file.getFileName()), runs, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        Files.writeString(folder.resolve("README.txt"), NOTE);
        for (String name : results) {
            if (Files.isRegularFile(file.resolveSibling(name))) {
                Files.move(file.resolveSibling(name), folder.resolve(name));
            }
        }
        return folder;
    }

    private void replay(String text, String header, Origin origin) throws IOException {
        if (header.startsWith(text)) {
            write(header.substring(text.length()));
            return;
        }
        if (!text.startsWith(header)) {
            throw origin.error(
                    "these are the runs of another recipe, seed or version. Give another folder, or delete this file to start again.");
        }
        int start = header.length();
        for (int end = text.indexOf('\n', start);
                end > 0 && read(text.substring(start, end + 1));
                end = text.indexOf('\n', start)) {
            start = end + 1;
        }
        channel.truncate(start);
    }

    private boolean read(String line) {
        String body = line.substring(0, Math.max(0, line.lastIndexOf(' ')));
        if (!line.equals(sealed(body))) {
            return false;
        }
        String[] fields = body.split(" ", -1);
        results.put(
                fields[0],
                Stream.of(fields).skip(1).mapToDouble(Double::parseDouble).toArray());
        return true;
    }

    private static String sealed(String body) {
        CRC32 check = new CRC32();
        check.update(body.getBytes(StandardCharsets.US_ASCII));
        return body + " " + Long.toHexString(check.getValue()) + "\n";
    }

    /** How many runs are on record. */
    public int size() {
        return results.size();
    }

    /** The results of the runs {@code <series>.0} and up. Those not on record are run, a few to a thread at a time. */
    List<double[]> results(String series, int count, IntFunction<double[]> run, StepContext context) {
        int[] missing = IntStream.range(0, count)
                .filter(i -> !results.containsKey(series + "." + i))
                .toArray();
        int batch = 4 * Math.min(context.threads(), count);
        for (int done = 0; done < missing.length; done += batch) {
            int first = done;
            List<double[]> fresh =
                    context.inParallel(Math.min(batch, missing.length - done), i -> run.apply(missing[first + i]));
            for (int i = 0; i < fresh.size(); i++) {
                String key = series + "." + missing[first + i];
                results.put(key, fresh.get(i));
                write(sealed(Arrays.stream(fresh.get(i))
                        .mapToObj(value -> " " + value)
                        .collect(Collectors.joining("", key, ""))));
            }
        }
        return IntStream.range(0, count)
                .mapToObj(i -> requireNonNull(results.get(series + "." + i)))
                .toList();
    }

    private void write(String line) {
        try {
            Channels.newOutputStream(channel).write(line.getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
