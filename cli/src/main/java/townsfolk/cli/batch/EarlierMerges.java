package townsfolk.cli.batch;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import townsfolk.cli.files.MergedFrom;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.RunRecord;
import townsfolk.core.Internal;
import townsfolk.core.population.Unit;

/**
 * The merged populations that lie in a batch's folder.
 *
 * @param output the folder as the user named it
 * @param jobs all of the batch, whether or not this call builds them
 */
@Internal
public record EarlierMerges(Store store, String output, List<Job> jobs) {
    /** One for each that is not what a merge would give now. */
    public List<String> warnings() throws IOException {
        List<String> warnings = new ArrayList<>();
        int last = jobs.stream().mapToInt(Job::replicate).max().orElse(0);
        for (int replicate = 0; replicate <= last + 1 || exists(replicate); replicate++) {
            if (exists(replicate)) {
                String folder = output + (replicate == 0 ? "" : "/" + Job.REPLICATE + replicate);
                reason(replicate, last).ifPresent(reason -> warnings.add(MergedFrom.outOfDate(folder, reason)));
            }
        }
        return warnings;
    }

    private Optional<String> reason(int replicate, int last) throws IOException {
        MergedFrom merged =
                new MergedFrom(new RunRecord(store.record(replicate == 0 ? "" : Job.REPLICATE + replicate)));
        if (merged.regions().isEmpty()) {
            return merged.merged().outputs().isEmpty() && hasRegions(replicate)
                    ? Optional.of("nothing records what it was merged from")
                    : Optional.empty();
        }
        if (replicate > last || (replicate == 0 && last > 0)) {
            return Optional.of("the batch has other replicates now");
        }
        if (!Set.copyOf(merged.regions())
                .equals(Set.copyOf(jobs.stream().map(Job::region).toList()))) {
            return Optional.of("the batch has other regions now");
        }
        return merged.rebuilt(folder -> new RunRecord(store.record(folder.replaceFirst("^\\.\\./", ""))));
    }

    /** Release 1.0.0 merged without a record, and left only its last column to tell by. */
    private boolean hasRegions(int replicate) throws IOException {
        try (InputStream in = store.open(persons(replicate))) {
            return new Renumbering(in, "").header().matches("(?s)person_id,.*,(batch_)*region");
        }
    }

    private boolean exists(int replicate) throws IOException {
        return store.size(persons(replicate)) >= 0;
    }

    private static String persons(int replicate) {
        return Merge.folder(replicate) + PopulationFolder.fileName(Unit.PERSON);
    }
}
