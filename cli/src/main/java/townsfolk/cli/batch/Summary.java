package townsfolk.cli.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import townsfolk.cli.files.CsvWriter;
import townsfolk.cli.files.Formulas;
import townsfolk.cli.files.Staging;
import townsfolk.core.Internal;

/** Every job's status, size, fit and time, as summary.csv and index.html. */
public final class Summary {
    private static final List<String> COLUMNS = List.of(
            "name",
            "replicate",
            "status",
            "folder",
            "seed",
            "persons",
            "households",
            "worst_table",
            "worst_error",
            "warnings",
            "seconds",
            "problem");

    /** A job, and the record in its folder if that is to be shown. */
    record Row(Job job, Outcome outcome, JsonNode record) {
        /** The table with the largest standardised absolute error. */
        Optional<Map.Entry<String, JsonNode>> worst() {
            return record.path("errors").propertyStream().max(Comparator.comparingDouble(table -> table.getValue()
                    .asDouble()));
        }

        String warnings() {
            return record.isMissingNode()
                    ? ""
                    : String.valueOf(record.path("warnings").size());
        }

        String seconds() {
            DoubleStream steps = record.path("seconds").valueStream().mapToDouble(JsonNode::asDouble);
            return record.isMissingNode() ? "" : "%.2f".formatted(steps.sum());
        }
    }

    private final List<Row> rows = new ArrayList<>();

    /** Jobs without an outcome were left to other calls. */
    public Summary(List<Job> jobs, Map<Job, Outcome> outcomes, Store store) throws IOException {
        for (Job job : jobs) {
            Outcome outcome = outcomes.get(job);
            JsonNode record =
                    outcome == null || outcome.succeeded() ? store.record(job.folder()) : MissingNode.getInstance();
            Outcome.Status otherwise = record.isMissingNode() ? Outcome.Status.PENDING : Outcome.Status.UNCHECKED;
            rows.add(new Row(job, outcome == null ? Outcome.of(otherwise) : outcome, record));
        }
    }

    public void write(Store store) throws IOException {
        write(store, warning -> {});
    }

    /** Warns of files that had to be set aside. */
    @Internal
    public void write(Store store, Consumer<String> warn) throws IOException {
        Map<String, Staging.Content> files = new LinkedHashMap<>();
        files.put("summary.csv", out -> out.write(csv().getBytes(StandardCharsets.UTF_8)));
        files.put("index.html", out -> out.write(IndexPage.of(headline(), rows).getBytes(StandardCharsets.UTF_8)));
        store.replace("", files, List.of(), warn);
    }

    /** As in {@code 9 done, 2 skipped: 1,200 persons and 500 households}. */
    public String headline() {
        String statuses = rows.stream()
                .collect(Collectors.groupingBy(row -> row.outcome.status(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(status ->
                        "%,d %s".formatted(status.getValue(), status.getKey().label()))
                .collect(Collectors.joining(", "));
        long households = total("households");
        return "%s: %,d persons%s"
                .formatted(
                        statuses, total("persons"), households == 0 ? "" : " and %,d households".formatted(households));
    }

    /** How many jobs ended with warnings. */
    public long warned() {
        return rows.stream()
                .filter(row -> !row.record.path("warnings").isEmpty())
                .count();
    }

    private long total(String figure) {
        return rows.stream().mapToLong(row -> row.record.path(figure).asLong()).sum();
    }

    private String csv() {
        return Stream.concat(Stream.of(COLUMNS), rows.stream().map(Summary::cells))
                .map(cells ->
                        CsvWriter.line(cells.stream().map(Formulas::neutral).toList()))
                .collect(Collectors.joining());
    }

    private static List<String> cells(Row row) {
        return List.of(
                row.job.region(),
                String.valueOf(Math.max(1, row.job.replicate())),
                row.outcome.status().label(),
                row.job.folder(),
                row.record.path("seed").asText(),
                row.record.path("persons").asText(),
                row.record.path("households").asText(),
                row.worst().map(Map.Entry::getKey).orElse(""),
                row.worst()
                        .map(table -> "%.6f".formatted(table.getValue().asDouble()))
                        .orElse(""),
                row.warnings(),
                row.seconds(),
                row.outcome.problem().replace('\n', ' '));
    }
}
