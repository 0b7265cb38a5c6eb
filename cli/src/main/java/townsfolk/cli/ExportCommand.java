package townsfolk.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import townsfolk.cli.export.ExportFormat;
import townsfolk.cli.files.AnyPopulation;
import townsfolk.cli.files.Destination;
import townsfolk.cli.files.Formulas;
import townsfolk.cli.files.MergedFrom;
import townsfolk.cli.files.PersonIds;
import townsfolk.cli.files.PlaceList;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.RunRecord;
import townsfolk.cli.files.Staging;
import townsfolk.cli.recipe.OutputSpec;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;

@Command(
        name = "export",
        description = "Writes a population for MATSim, ActivitySim, GAMA, NetLogo, QGIS or a data frame.")
final class ExportCommand extends Subcommand {
    @Parameters(
            paramLabel = "DIR",
            description = "A folder with persons.csv and perhaps households.csv, or a file of persons.")
    private Path population = Path.of("");

    @Option(
            names = "--format",
            required = true,
            paramLabel = "FORMAT",
            description = "matsim, parquet, geojson, geopackage or csv.")
    private ExportFormat format = ExportFormat.CSV;

    @Option(names = "--columns", paramLabel = "FILE.yaml", description = "Renames and recodes the columns.")
    private @Nullable Path columns;

    @Option(
            names = "--crs",
            paramLabel = "EPSG:N",
            description = "The system that x and y are in, for MATSim and GeoPackage. Default: as in run.json.")
    private @Nullable String crs;

    @Mixin
    private Options.ToFolder output = new Options.ToFolder();

    @Override
    public Integer call() throws IOException {
        Destination.checkFolder(output.path.toString());
        PopulationFolder folder = new PopulationFolder(population);
        OutputSpec export = OutputSpec.of(format, columns, Origin.of(population));
        AnyPopulation source = new AnyPopulation(folder);
        JsonNode record = folder.record();
        Population people = source.read(record.path("zone").asText("zone"), source.traits());
        if (format == ExportFormat.MATSIM) {
            PersonIds.requireUnique(people.persons(), folder.file(Unit.PERSON));
        }
        for (PlaceList list : format == ExportFormat.GEOPACKAGE ? PlaceList.values() : new PlaceList[0]) {
            Path file = population.resolve(list.fileName());
            if (new RunRecord(record).outputs().contains(list.fileName()) && Files.isRegularFile(file)) {
                people = people.withList(list.label(), list.read(file));
            }
        }
        MergedFrom.warning(population).ifPresent(this::warn);
        try (Staging staging = new Staging(
                output.path,
                Stream.concat(folder.files().stream(), Stream.ofNullable(columns))
                        .toList())) {
            export.write(people, crs == null ? record.path("crs").asText("") : crs, staging, "");
            staging.replace(List.of(), this::warn);
            if (format == ExportFormat.CSV) {
                Formulas.warning(export.frames(people).values()).ifPresent(this::warn);
            }
            export.warnings(people).forEach(this::warn);
            staging.names().forEach(name -> out().println(output.path.resolve(name)));
        }
        return 0;
    }
}
