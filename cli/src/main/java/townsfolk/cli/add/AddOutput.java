package townsfolk.cli.add;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.RowCopy;
import townsfolk.cli.files.RunRecord;
import townsfolk.cli.files.Sha256;
import townsfolk.cli.files.Staging;
import townsfolk.cli.run.Run;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;
import townsfolk.core.read.RowStream;

/**
 * The population's files with the new column in one of them.
 *
 * @param delimiter chooses what goes between the cells, given the file that was read
 */
public record AddOutput(AddStart start, Run run, Function<RowStream, Character> delimiter) {
    /** What a run.json says of the people, which one more column does not change. */
    private static final List<String> KEPT = List.of("fraction", "crs", "traits", "parameters");

    private static final List<String> SCORES = List.of("fit.csv", "report.html");

    /** The new column, with a value for each row of the file that gets it. */
    public Levels column() {
        Levels own = run.people().frame(start.unit()).levels(start.attribute());
        return owner() == start.unit() ? own : own.select(run.people().householdOf());
    }

    /** The file that gets the column. */
    public Staging.Content rows() {
        PopulationFolder folder = start.source().folder();
        return out ->
                new RowCopy(folder.file(owner()), folder.encoding(), delimiter).write(column(), start.replace(), out);
    }

    /** The lines under the report's heading. */
    public List<Map.Entry<String, String>> making() {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        lines.add(Map.entry("Population", "read from files, and given " + start.attribute()));
        if (start.weight() != null) {
            lines.add(Map.entry("Weights", "tables are counted by " + start.weight() + "; all else counts rows"));
        }
        lines.add(Map.entry("Random seed", Long.toString(run.settings().seed())));
        return lines;
    }

    /** Writes a folder that loads as the old one did, with the fit and the report of the new column. */
    public void writeFolder(Path folder, Consumer<String> note, Consumer<String> warn) throws IOException {
        PopulationFolder old = start.source().folder();
        List<String> others = new ArrayList<>(RunRecord.in(old.path()).outputs());
        others.removeAll(SCORES);
        try (Staging staging = new Staging(folder, run.plan().files())) {
            for (Unit unit : start.source().hasHouseholds() ? List.of(Unit.values()) : List.of(Unit.PERSON)) {
                staging.write(
                        PopulationFolder.fileName(unit),
                        unit == owner() ? rows() : out -> Files.copy(old.file(unit), out));
                others.remove(PopulationFolder.fileName(unit));
            }
            List<String> left = new ArrayList<>();
            for (String name : others) {
                if (name.endsWith(".csv")
                        && !name.contains("/")
                        && Files.isRegularFile(old.path().resolve(name))) {
                    staging.write(name, out -> Files.copy(old.path().resolve(name), out));
                } else {
                    left.add(name);
                }
            }
            if (!left.isEmpty()) {
                note.accept("These would lack " + start.attribute() + " or are gone, so they are not copied: "
                        + Labels.list(left) + ".");
            }
            run.assess().writeTo(staging, making());
            staging.write(PopulationFolder.RUN, out -> RunRecord.write(record(), staging.fingerprints(), out));
            staging.replace(RunRecord.in(folder).superseded(), warn);
        }
    }

    private ObjectNode record() {
        JsonNode old = start.source().record();
        ObjectNode record = RunRecord.begin().put("seed", run.settings().seed());
        KEPT.stream().filter(old::has).forEach(key -> record.set(key, old.get(key)));
        start.source().find(Unit.PERSON, run.people().zone()).ifPresent(zone -> record.put("zone", zone));
        record.put("persons", run.people().persons().size())
                .put("households", run.people().households().size());
        ObjectNode hashes = record.putObject("inputs");
        run.plan().files().forEach(file -> hashes.put(file.toString(), Sha256.of(file)));
        run.findings().warnings().forEach(record.putArray("warnings")::add);
        run.findings().notes().forEach(record.putArray("notes")::add);
        return record;
    }

    private Unit owner() {
        return start.source().fileFor(start.unit());
    }
}
