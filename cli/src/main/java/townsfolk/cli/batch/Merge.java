package townsfolk.cli.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import townsfolk.cli.files.Fingerprint;
import townsfolk.cli.files.Formulas;
import townsfolk.cli.files.MergedFrom;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.RunRecord;
import townsfolk.cli.files.Staging;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;

/** Joins the regions into one population folder: their persons, households and lists, and a run.json over them all. */
public final class Merge {
    private static final String PERSONS = PopulationFolder.fileName(Unit.PERSON);

    private final Store store;
    private final List<Job> jobs;
    private final Consumer<String> warn;
    private final List<RunRecord> records = new ArrayList<>();

    private Merge(Store store, List<Job> jobs, Consumer<String> warn) throws IOException {
        this.store = store;
        this.jobs = jobs;
        this.warn = warn;
        for (Job job : jobs) {
            RunRecord record = new RunRecord(store.record(job.folder()));
            if (!record.outputs().contains(PERSONS)) {
                throw new Origin(job.folder(), 0).error("this region is not built, so it cannot be merged.");
            }
            records.add(record);
        }
    }

    /** Writes one population, or one for each replicate. */
    public static void write(Store store, List<Job> jobs) throws IOException {
        write(store, jobs, warning -> {});
    }

    @Internal
    public static void write(Store store, List<Job> jobs, Consumer<String> warn) throws IOException {
        for (List<Job> replicate : jobs.stream()
                .collect(Collectors.groupingBy(Job::replicate, TreeMap::new, Collectors.toList()))
                .values()) {
            new Merge(store, replicate, warn).write();
        }
        List<String> regions = jobs.stream().map(Job::region).distinct().toList();
        Formulas.warning(List.of(Frame.of(Levels.of(Attribute.of("region", regions), regions.size(), row -> row))))
                .ifPresent(warn);
    }

    /** Where a replicate's merge lies: nothing, or a folder's name and a slash. */
    static String folder(int replicate) {
        return replicate == 0 ? "" : Job.REPLICATE + replicate + "/";
    }

    private void write() throws IOException {
        Map<String, long[]> highest = new HashMap<>();
        Map<String, Fingerprint> written = new LinkedHashMap<>();
        Map<String, Staging.Content> files = new LinkedHashMap<>();
        for (Map.Entry<String, BitSet> entry : sources().entrySet()) {
            JoinedFile file = new JoinedFile(store, jobs, entry.getKey(), highest);
            Staging.Content joined = out -> file.write(entry.getValue(), out);
            // The dead and empty schools have ids too, which must be known before the first file is written.
            if (!file.name().equals(PERSONS)) {
                joined.writeTo(OutputStream.nullOutputStream());
            }
            files.put(file.name(), out -> written.put(file.name(), Fingerprint.of(joined, out)));
        }
        files.put(PopulationFolder.RUN, out -> RunRecord.write(record(written.keySet()), written, out));
        int replicate = jobs.get(0).replicate();
        RunRecord earlier = new RunRecord(store.record(replicate == 0 ? "" : Job.REPLICATE + replicate));
        List<String> obsolete =
                earlier.superseded().stream().filter(name -> !isInRegion(name)).toList();
        store.replace(folder(replicate), files, obsolete, warn);
    }

    /** The files of the population, persons first, and the regions that have each. */
    private Map<String, BitSet> sources() {
        Map<String, BitSet> sources = new LinkedHashMap<>();
        sources.put(PERSONS, new BitSet());
        for (int region = 0; region < jobs.size(); region++) {
            List<String> outputs = records.get(region).outputs();
            for (String name : outputs) {
                // Other subfolders are exports, whose columns are the user's.
                boolean earlierYear = name.matches("\\d+/\\w+\\.csv") && outputs.contains("kinship.csv");
                if (earlierYear || (name.matches("\\w+\\.csv") && !name.equals("fit.csv"))) {
                    sources.computeIfAbsent(name, unseen -> new BitSet()).set(region);
                }
            }
        }
        List<String> clashing =
                sources.keySet().stream().filter(this::isInRegion).toList();
        if (!clashing.isEmpty()) {
            warn.accept("The merge lacks " + Labels.list(clashing) + ", as a region's folder has that name.");
            clashing.forEach(sources::remove);
        }
        return sources;
    }

    private boolean isInRegion(String name) {
        String top = Labels.key(name.replaceFirst("/.*", ""));
        return jobs.stream().anyMatch(job -> Labels.key(job.folder()).equals(top));
    }

    private ObjectNode record(Collection<String> files) throws IOException {
        ObjectNode record = RunRecord.begin();
        for (String key : List.of("fraction", "zone", "crs", "traits")) {
            List<JsonNode> values =
                    records.stream().map(own -> own.json().path(key)).distinct().toList();
            if (values.size() > 1) {
                warn.accept("The regions differ in their " + key + ", so the merged run.json names none: "
                        + Labels.list(values.stream().map(JsonNode::toString).toList()) + ".");
            } else if (!values.get(0).isMissingNode()) {
                record.set(key, values.get(0));
            }
        }
        for (String key : List.of("persons", "households")) {
            record.put(
                    key,
                    records.stream()
                            .mapToLong(own -> own.json().path(key).asLong())
                            .sum());
        }
        for (int region = 0; region < jobs.size(); region++) {
            Job job = jobs.get(region);
            String folder = (job.replicate() == 0 ? "" : "../") + job.folder();
            MergedFrom.note(record, job.region(), folder, records.get(region), files);
        }
        return record;
    }
}
