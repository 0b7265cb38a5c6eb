package townsfolk.cli.run;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import townsfolk.cli.files.CsvWriter;
import townsfolk.cli.files.Json;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.Release;
import townsfolk.cli.files.Staging;
import townsfolk.cli.recipe.Inputs;
import townsfolk.cli.recipe.OutputSpec;
import townsfolk.cli.report.Assessment;
import townsfolk.core.input.InputException;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;

/** Writes what a run leaves in its folder. Only run.json holds times, and it arrives last. */
public final class RunFolder {
    /** The version of the folder's layout. */
    private static final int FORMAT = 1;

    private RunFolder() {}

    /** Writes the folder, and returns what its report shows; {@code recipes} are the recipe's own files. */
    public static Assessment write(Run run, List<Path> recipes, Inputs inputs, Path folder) throws IOException {
        List<Path> read =
                Stream.concat(recipes.stream(), run.plan().files().stream()).toList();
        long start = System.nanoTime();

        try (Staging staging = new Staging(folder, read)) {
            Population people = run.people();
            for (Unit unit : people.isHoused() ? List.of(Unit.values()) : List.of(Unit.PERSON)) {
                staging.write(PopulationFolder.fileName(unit), out -> CsvWriter.write(people.withIds(unit), out));
            }
            for (Map.Entry<String, Frame> list : people.lists().entrySet()) {
                staging.write(list.getKey() + ".csv", out -> CsvWriter.write(list.getValue(), out));
            }
            for (OutputSpec output : run.plan().recipe().outputs()) {
                output.write(people, run.plan().recipe(), staging);
            }
            Assessment assessment = run.assess();
            assessment.writeTo(
                    staging,
                    List.of(Map.entry(
                            "Random seed", Long.toString(run.settings().seed()))));
            ObjectNode record = record(run, read, inputs);
            ObjectNode errors = record.putObject("errors");
            for (TableFit table : assessment.tables()) {
                double error = table.get(Comparison.TOTAL).sae();
                if (Double.isFinite(error)) {
                    errors.put(table.name(), error);
                }
            }
            record.withObjectProperty("seconds").put("write", Math.round((System.nanoTime() - start) / 1e6) / 1e3);
            staging.names().forEach(record.putArray("outputs")::add);
            staging.sizes().forEach(record.putObject("bytes")::put);
            staging.write(PopulationFolder.RUN, out -> Json.write(record, out));
            staging.commit(earlierOutputs(folder));
            return assessment;
        }
    }

    private static ObjectNode record(Run run, List<Path> read, Inputs inputs) {
        ObjectNode record = JsonNodeFactory.instance
                .objectNode()
                .put("format", FORMAT)
                .put("version", Release.NUMBER)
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

    /** The files of the run that is being replaced, its record first, so that no mix of two runs looks finished. */
    private static List<String> earlierOutputs(Path folder) {
        List<String> names = new ArrayList<>(List.of(PopulationFolder.RUN));
        try {
            new PopulationFolder(folder).record().path("outputs").forEach(name -> names.add(name.asText()));
        } catch (InputException damaged) {
            // A damaged record names nothing to remove.
        }
        return names;
    }
}
