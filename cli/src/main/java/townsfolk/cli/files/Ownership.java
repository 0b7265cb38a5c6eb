package townsfolk.cli.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import townsfolk.core.Internal;

/**
 * Decides which files in a folder townsfolk may replace: those that it wrote, and that nobody has changed since. A run's
 * files are known from its run.json, and all others from a hidden list.
 *
 * <p>Calls that write side by side need no lock. A file is added to the list before it arrives, nothing is taken off
 * it, and it is read after the files are.
 */
@Internal
public final class Ownership {
    private static final String LIST = ".townsfolk-written";
    private static final String KEPT = ".kept-";

    private final Disk disk;
    private final RunRecord record;
    private final Set<String> listed;

    private Ownership(Disk disk) throws IOException {
        this.disk = disk;
        record = RunRecord.in(disk);
        listed = text(LIST).lines().collect(Collectors.toSet());
    }

    /** Sets aside what is in the way of the new files and is not ours, and removes the obsolete files that are. */
    public static void makeRoom(
            Disk disk, Map<String, Fingerprint> coming, List<String> obsolete, Consumer<String> warn)
            throws IOException {
        Set<String> names = new LinkedHashSet<>(obsolete);
        names.addAll(coming.keySet());
        Map<String, Fingerprint> present = new LinkedHashMap<>();
        for (String name : names) {
            try {
                if (disk.size(name) > 0) {
                    present.put(name, Fingerprint.of(disk.open(name)));
                }
            } catch (FileNotFoundException | NoSuchFileException gone) {
                // Another call has just removed it.
            }
        }
        Ownership folder = new Ownership(disk);
        for (String name : names) {
            Fingerprint file = present.get(name);
            if (file != null && !file.equals(coming.get(name)) && !folder.owns(name, file)) {
                folder.setAside(name, warn);
            } else if (obsolete.contains(name)) {
                disk.delete(name);
            }
        }
        folder.list(coming);
    }

    /** Starts the account of a new folder, which has nothing but these files. */
    static void begin(Disk disk, Map<String, Fingerprint> files) throws IOException {
        new Ownership(disk).list(files);
    }

    private boolean owns(String name, Fingerprint file) throws IOException {
        return listed.contains(line(name, file))
                || record.vouchesFor(name, file)
                || (name.equals(PopulationFolder.RUN) && record.isIntact())
                || (!isKnown(name) && isFirstSummary(name));
    }

    /** Whether townsfolk has written a file of this name here. */
    private boolean isKnown(String name) {
        return record.outputs().contains(name)
                || (name.equals(PopulationFolder.RUN) && record.isOurs())
                || listed.stream().anyMatch(line -> line.endsWith("\t" + name));
    }

    /** Release 1.0.0 kept no account of a batch's summary, so that is known by its form. */
    private boolean isFirstSummary(String name) {
        String text = name.equals("summary.csv") || name.equals("index.html") ? text(name) : "";
        if (text.startsWith("name,replicate,status,folder,seed,persons,households,"
                + "worst_table,worst_error,warnings,seconds,problem\n")) {
            return text.lines()
                    .skip(1)
                    .allMatch(row -> row.matches(".*,\\d+,(done|skipped|failed|pending|unchecked),.*"));
        }
        return text.contains("\n<title>townsfolk batch</title>\n") && text.endsWith("</table>\n</html>\n");
    }

    private void setAside(String name, Consumer<String> warn) throws IOException {
        String file = disk.describe(name);
        String reason = isKnown(name) ? "was changed since townsfolk wrote it" : "is not on record as townsfolk's own";
        try {
            int number = 1;
            while (!disk.rename(name, KEPT + number)) {
                number++;
            }
            warn.accept(file + " " + reason + ", so it is set aside as " + file + KEPT + number + ".");
        } catch (FileNotFoundException | NoSuchFileException gone) {
            // Another call of a job array has just set it aside, and says so.
        }
    }

    private void list(Map<String, Fingerprint> files) {
        if (files.containsKey(PopulationFolder.RUN)) {
            return;
        }
        String lines = files.entrySet().stream()
                .map(file -> line(file.getKey(), file.getValue()))
                .filter(line -> !listed.contains(line))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
        try {
            if (!lines.isEmpty()) {
                disk.append(LIST, lines.getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException anotherUsers) {
            // Nothing is lost: the next call sets these files aside, where it could have replaced them.
        }
    }

    private static String line(String name, Fingerprint file) {
        return file.crc32() + "\t" + file.bytes() + "\t" + name;
    }

    /** Nothing, for a file that cannot be read and so vouches for nothing. */
    private String text(String name) {
        try (InputStream in = disk.open(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            return "";
        }
    }
}
