package townsfolk.cli.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import townsfolk.cli.files.PlaceList;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Population;

/**
 * The files of one name in all regions, joined a row at a time. Each region's ids are raised by the highest of the regions
 * before it, and a last column names the region.
 *
 * @param highest for each series of ids, the highest seen so far in each region; all files of a merge share it
 */
record JoinedFile(Store store, List<Job> jobs, String name, Map<String, long[]> highest) {
    private static final Set<String> PERSON_IDS =
            Set.of(Population.PERSON_ID, Population.MOTHER_ID, Population.FATHER_ID, "partner_id", "relative_id");
    /** A place's own id goes on referring to its region's list, so the raised one is a column more. */
    private static final Map<String, String> PLACE_IDS =
            Stream.of(PlaceList.values()).collect(Collectors.toMap(PlaceList::id, PlaceList::mergedId));

    /** Joins the regions that {@code present} has. */
    void write(BitSet present, OutputStream out) throws IOException {
        int first = present.nextSetBit(0);
        String header = "";
        for (int region = first; region >= 0; region = present.nextSetBit(region + 1)) {
            try (InputStream in = store.open(source(region))) {
                Renumbering rows = new Renumbering(in, jobs.get(region).region());
                String own = rows.header();
                if (region != first && !own.equals(header)) {
                    throw new Origin(source(region), 1)
                            .error("these columns are not those of " + source(first)
                                    + ", so the two cannot be merged.");
                }
                header = own;
                List<String> columns = CSVParser.parse(header, CSVFormat.DEFAULT)
                        .getRecords()
                        .get(0)
                        .toList();
                if (region == first) {
                    out.write(
                            (header + "," + String.join(",", added(columns)) + "\n").getBytes(StandardCharsets.UTF_8));
                }
                copy(rows, columns, region, out);
            }
        }
    }

    private static List<String> added(List<String> columns) {
        List<String> added = new ArrayList<>();
        columns.forEach(column -> mergedId(column, columns).ifPresent(added::add));
        String region = "region";
        while (columns.contains(region)) {
            region = "batch_" + region;
        }
        added.add(region);
        return added;
    }

    /** A population that was merged before has the column already, and that one is raised again. */
    private static Optional<String> mergedId(String column, List<String> columns) {
        return Optional.ofNullable(PLACE_IDS.get(column)).filter(merged -> !columns.contains(merged));
    }

    private void copy(Renumbering rows, List<String> columns, int region, OutputStream out) throws IOException {
        List<Optional<long[]>> series = new ArrayList<>();
        long[] offsets = new long[columns.size()];
        BitSet kept = new BitSet();
        for (int c = 0; c < offsets.length; c++) {
            Optional<String> merged = mergedId(columns.get(c), columns);
            kept.set(c, merged.isPresent());
            series.add(series(merged.orElse(columns.get(c))));
            offsets[c] = series.get(c)
                    .map(all -> Arrays.stream(all, 0, region).sum())
                    .orElse(Renumbering.NO_ID);
        }
        long[] read = rows.copy(offsets, kept, out);
        for (int c = 0; c < read.length; c++) {
            long id = read[c];
            series.get(c).ifPresent(all -> all[region] = Math.max(all[region], id));
        }
    }

    private Optional<long[]> series(String column) {
        String key;
        if (PERSON_IDS.contains(column)) {
            key = Population.PERSON_ID;
        } else if (column.equals(Population.HOUSEHOLD_ID)) {
            // Each year's folder numbers its households afresh.
            key = name.substring(0, name.indexOf('/') + 1) + column;
        } else if (PLACE_IDS.containsValue(column)) {
            key = column;
        } else {
            return Optional.empty();
        }
        return Optional.of(highest.computeIfAbsent(key, unseen -> new long[jobs.size()]));
    }

    private String source(int region) {
        return jobs.get(region).folder() + "/" + name;
    }
}
