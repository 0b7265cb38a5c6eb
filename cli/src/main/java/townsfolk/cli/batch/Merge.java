package townsfolk.cli.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.Staging;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;

/**
 * Joins the regions' persons and households into one pair of files, a row at a time. Each region's ids are raised by the
 * highest of the regions before it, and a last column names the region.
 */
public final class Merge {
    private static final Set<String> PERSON_IDS =
            Set.of(Population.PERSON_ID, Population.MOTHER_ID, Population.FATHER_ID, "partner_id");

    private final Store store;
    private final List<Job> jobs;
    /** Where each region's ids start, and after them where the next region's would. */
    private final long[] personOffsets;

    private final long[] householdOffsets;

    private Merge(Store store, List<Job> jobs) {
        this.store = store;
        this.jobs = jobs;
        personOffsets = new long[jobs.size() + 1];
        householdOffsets = new long[jobs.size() + 1];
    }

    /** Writes one pair of files, or one for each replicate. */
    public static void write(Store store, List<Job> jobs) throws IOException {
        for (List<Job> replicate : jobs.stream()
                .collect(Collectors.groupingBy(Job::replicate, TreeMap::new, Collectors.toList()))
                .values()) {
            new Merge(store, replicate).write();
        }
    }

    private void write() throws IOException {
        int replicate = jobs.get(0).replicate();
        String folder = replicate == 0 ? "" : Job.REPLICATE + replicate + "/";
        Map<String, Staging.Content> files = new LinkedHashMap<>();
        List<String> earlier = new ArrayList<>();
        for (Unit unit : Unit.values()) {
            String name = folder + PopulationFolder.fileName(unit);
            earlier.add(name);
            if (store.size(source(0, unit)) >= 0) {
                files.put(name, out -> join(unit, out));
            }
        }
        store.write(files, earlier);
    }

    private void join(Unit unit, OutputStream out) throws IOException {
        String first = "";
        List<String> columns = List.of();
        for (int region = 0; region < jobs.size(); region++) {
            try (InputStream in = store.open(source(region, unit))) {
                Renumbering rows = new Renumbering(in, jobs.get(region).region());
                String header = rows.header();
                if (region == 0) {
                    first = header;
                    columns = CSVParser.parse(header, CSVFormat.DEFAULT)
                            .getRecords()
                            .get(0)
                            .toList();
                    String added = "region";
                    while (columns.contains(added)) {
                        added = "batch_" + added;
                    }
                    out.write((header + "," + added + "\n").getBytes(StandardCharsets.UTF_8));
                } else if (!header.equals(first)) {
                    throw new Origin(source(region, unit), 1)
                            .error("these columns are not those of " + source(0, unit)
                                    + ", so the two cannot be merged.");
                }
                copy(rows, columns, region, out);
            }
        }
    }

    private void copy(Renumbering rows, List<String> columns, int region, OutputStream out) throws IOException {
        long[] offsets = columns.stream()
                .mapToLong(name -> offsets(name).map(all -> all[region]).orElse(Renumbering.NO_ID))
                .toArray();
        long[] highest = rows.copy(offsets, out);
        for (int c = 0; c < highest.length; c++) {
            long end = Math.max(highest[c], offsets[c]);
            offsets(columns.get(c)).ifPresent(all -> all[region + 1] = Math.max(all[region + 1], end));
        }
    }

    private Optional<long[]> offsets(String column) {
        return PERSON_IDS.contains(column)
                ? Optional.of(personOffsets)
                : column.equals(Population.HOUSEHOLD_ID) ? Optional.of(householdOffsets) : Optional.empty();
    }

    private String source(int region, Unit unit) {
        return jobs.get(region).folder() + "/" + PopulationFolder.fileName(unit);
    }
}
