package townsfolk.cli.batch;

import java.io.Serializable;
import java.util.Map;
import java.util.regex.Pattern;
import townsfolk.core.step.RandomStreams;

/**
 * One population to build.
 *
 * @param replicate counts from 1, and is 0 in a batch without replicates
 * @param parameters the recipe's parameters, as {@code --set} would give them
 */
public record Job(String region, int replicate, Map<String, String> parameters) implements Serializable {
    static final String REPLICATE = "replicate-";
    /** What some file system refuses or reads as a path, and the escape itself. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cntrl}/\\\\:*?\"<>|%]|^\\.|\\.$");

    /** The job's folder below the batch's. */
    public String folder() {
        return folderOf(region) + (replicate == 0 ? "" : "/" + REPLICATE + replicate);
    }

    static String folderOf(String region) {
        return UNSAFE.matcher(region)
                .replaceAll(unsafe -> "%%%02X".formatted((int) unsafe.group().charAt(0)));
    }

    /**
     * The job's own seed. It ignores the other regions and the number of replicates, so that a batch can grow, and has
     * 48 bits, so that tools which read numbers as doubles keep it.
     */
    long seed(long batchSeed) {
        return new RandomStreams(batchSeed)
                        .child(region)
                        .child(Math.max(1, replicate))
                        .seed()
                >>> 16;
    }
}
