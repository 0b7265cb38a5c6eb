package townsfolk.cli.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import townsfolk.cli.files.CsvWriter;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.RunRecord;
import townsfolk.cli.files.Staging;
import townsfolk.cli.recipe.Inputs;
import townsfolk.cli.recipe.OutputSpec;
import townsfolk.cli.report.Assessment;
import townsfolk.core.Internal;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;

/** Writes what a run leaves in its folder. Only run.json holds times, and it arrives last. */
public final class RunFolder {
    private RunFolder() {}

    /** Writes the folder, and returns what its report shows; {@code recipes} are the recipe's own files. */
    public static Assessment write(Run run, List<Path> recipes, Inputs inputs, Path folder) throws IOException {
        return write(run, recipes, inputs, folder, warning -> {});
    }

    /** Warns of files that had to be set aside. */
    @Internal
    public static Assessment write(Run run, List<Path> recipes, Inputs inputs, Path folder, Consumer<String> warn)
            throws IOException {
        List<Path> read =
                Stream.concat(recipes.stream(), run.plan().files().stream()).toList();
        long start = System.nanoTime();

        try (Staging staging = new Staging(folder, read)) {
            Population people = run.people();
            Map<String, Staging.Content> files = new LinkedHashMap<>();
            for (Unit unit : people.isHoused() ? List.of(Unit.values()) : List.of(Unit.PERSON)) {
                files.put(PopulationFolder.fileName(unit), out -> CsvWriter.write(people.withIds(unit), out));
            }
            people.lists().forEach((name, list) -> files.put(name + ".csv", out -> CsvWriter.write(list, out)));
            // Exports stage their own files, which are listed before the report.
            if (!run.plan().recipe().outputs().isEmpty()) {
                staging.write(files, run.settings().threads());
                files.clear();
            }
            for (OutputSpec output : run.plan().recipe().outputs()) {
                output.write(people, run.plan().recipe(), staging);
            }
            Assessment assessment = run.assess();
            files.putAll(assessment.files(List.of(
                    Map.entry("Random seed", Long.toString(run.settings().seed())))));
            staging.write(files, run.settings().threads());
            ObjectNode record = record(run, read, inputs);
            ObjectNode errors = record.putObject("errors");
            for (TableFit table : assessment.tables()) {
                double error = table.get(Comparison.TOTAL).sae();
                if (Double.isFinite(error)) {
                    errors.put(table.name(), error);
                }
            }
            record.withObjectProperty("seconds").put("write", Math.round((System.nanoTime() - start) / 1e6) / 1e3);
            staging.write(PopulationFolder.RUN, out -> RunRecord.write(record, staging.fingerprints(), out));
            staging.replace(RunRecord.in(folder).superseded(), warn);
            return assessment;
        }
    }

    private static ObjectNode record(Run run, List<Path> read, Inputs inputs) {
        ObjectNode record = RunRecord.begin()
                .put("seed", run.settings().seed())
                .put("fraction", run.settings().fraction())
                .put("zone", run.people().zone())
                .put("crs", OutputSpec.crs(run.plan().recipe()))
                .put("persons", run.people().persons().size())
                .put("households", run.people().households().size());
        Traits traits = run.people().traits();
        record.putObject("traits")
                .put("age", traits.age())
                .put("sex", traits.sex())
                .put("female", traits.female());
        run.plan().recipe().parameters().forEach(record.putObject("parameters")::put);
        ObjectNode hashes = record.putObject("inputs");
        read.forEach(file -> hashes.put(file.toString(), inputs.sha256(file)));
        run.seconds().forEach(record.putObject("seconds")::put);
        run.findings().warnings().forEach(record.putArray("warnings")::add);
        run.findings().notes().forEach(record.putArray("notes")::add);
        return record;
    }
}
