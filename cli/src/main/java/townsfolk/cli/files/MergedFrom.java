package townsfolk.cli.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;

/** The regions that a merged population's run.json names, by which it is seen to be out of date. */
@Internal
public record MergedFrom(RunRecord merged) {
    private static final String REGIONS = "regions";

    /** Finds the record in a folder, whose name is relative to the merged one. */
    @FunctionalInterface
    public interface Records {
        RunRecord in(String folder) throws IOException;
    }

    /** Notes in a new record where a region is, and what the files that were merged held. */
    public static void note(ObjectNode record, String region, String folder, RunRecord own, Collection<String> files)
            throws IOException {
        record.withObjectProperty(REGIONS)
                .putObject(region)
                .put("folder", folder)
                .put("seed", own.json().path("seed").asLong())
                .put("checksum", own.checksum(files));
    }

    /** A warning for whoever reads a merged folder that is out of date, or one of its files. */
    public static Optional<String> warning(Path population) {
        Path folder = new PopulationFolder(population).home();
        try {
            return new MergedFrom(RunRecord.in(folder))
                    .rebuilt(name -> RunRecord.in(folder.resolve(name)))
                    .map(reason -> outOfDate(folder.toString(), reason));
        } catch (IOException e) {
            throw Origin.of(folder).error("cannot be read: " + e.getMessage());
        }
    }

    public static String outOfDate(String folder, String reason) {
        return "The merged population in " + folder + " is out of date: " + reason
                + ". Run the whole batch with --merge again.";
    }

    /** None, if the record is not of a merge. */
    public List<String> regions() {
        return merged.json()
                .path(REGIONS)
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Says which regions hold other people by now. A region that is gone does not count, as a merge may be moved. */
    public Optional<String> rebuilt(Records records) throws IOException {
        List<String> changed = new ArrayList<>();
        for (Map.Entry<String, JsonNode> region : merged.json().path(REGIONS).properties()) {
            RunRecord now = records.in(region.getValue().path("folder").asText());
            if (now.isOurs()
                    && !now.checksum(merged.outputs())
                            .equals(region.getValue().path("checksum").asText())) {
                changed.add(region.getKey());
            }
        }
        return changed.isEmpty() ? Optional.empty() : Optional.of(Labels.list(changed) + " changed since the merge");
    }
}
