package townsfolk.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import townsfolk.cli.files.Destination;
import townsfolk.cli.files.MergedFrom;
import townsfolk.cli.files.PopulationFile;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.recipe.OneAttribute;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.run.Run;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.step.Findings;

@Command(name = "add", description = "Adds one attribute to any population file. Its rows and values stay as they are.")
final class AddCommand extends Subcommand {
    @Parameters(paramLabel = "POPULATION.csv", description = "One row a person or household.")
    private Path population = Path.of("");

    @Option(names = "--attribute", required = true, paramLabel = "NAME", description = "The new column.")
    private String attribute = "";

    @Option(
            names = "--from",
            required = true,
            paramLabel = "TABLE.csv",
            description = "A tidy table: some of the population's columns, the new one, and count. Repeat for more.")
    private List<Path> tables = new ArrayList<>();

    @Option(names = "--zone", paramLabel = "COLUMN", description = "The column of zones, whose margins are met first.")
    private @Nullable String zone;

    @Mixin
    private Options.ToFile output = new Options.ToFile();

    @Mixin
    private Options.Reading format = new Options.Reading();

    @Mixin
    private Options.Entries entries = new Options.Entries();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        Destination file = destination(output.path);
        if (Files.isDirectory(population)) {
            throw Origin.of(population).error("this is a folder; name its persons.csv or households.csv.");
        }
        Findings reading = new Findings();
        MergedFrom.warning(population).ifPresent(reading::warn);
        Population people = new PopulationFolder(population).readAttributes(zone, Traits.DEFAULT, reading);
        Plan plan = OneAttribute.plan(people, population, attribute, tables, format.keys, entries.keys);
        reading.warnings().forEach(plan.findings()::warn);
        Run run = options.run(plan);
        plan.findings().notes().forEach(note -> out().println("note: " + note));
        Levels added = run.people().persons().levels(attribute);
        List<Path> inputs =
                Stream.concat(Stream.of(population), tables.stream()).toList();
        file.write(inputs, out -> PopulationFile.copyWith(population, added, out), this::warn);
        out().print(run.assess().summary());
        out().printf("%,d rows with %s in %s%n", added.size(), attribute, file);
        return 0;
    }
}
