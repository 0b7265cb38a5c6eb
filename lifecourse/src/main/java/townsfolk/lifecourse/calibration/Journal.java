package townsfolk.lifecourse.calibration;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import townsfolk.core.input.Origin;
import townsfolk.core.step.StepContext;

/**
 * The results of finished runs, a line each, so that a calibration can go on where it was stopped. Every run follows
 * from those before it, so replaying them gives the same result as never having stopped.
 */
public final class Journal implements AutoCloseable {
    private static final String FORMAT = "townsfolk calibration 1";

    private final FileChannel channel;
    private final Map<String, double[]> results = new HashMap<>();

    private Journal(FileChannel channel) {
        this.channel = channel;
    }

    /**
     * Opens or begins a journal, and drops whatever follows its last whole line.
     *
     * @param fingerprint stands for everything that the results depend on; a journal with another is refused
     */
    public static Journal open(Path file, String fingerprint) throws IOException {
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() == null) {
                throw Origin.of(file).error("another calibration is running in this folder.");
            }
            Journal journal = new Journal(channel);
            journal.replay(FORMAT + " " + fingerprint + "\n", Origin.of(file));
            return journal;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    private void replay(String header, Origin origin) throws IOException {
        String text = new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.US_ASCII);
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
