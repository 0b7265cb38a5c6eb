package townsfolk.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import townsfolk.cli.add.AddInput;
import townsfolk.cli.add.AddOutput;
import townsfolk.cli.add.AddStart;
import townsfolk.cli.add.Advice;
import townsfolk.cli.add.Spool;
import townsfolk.cli.files.CsvWriter;
import townsfolk.cli.files.Destination;
import townsfolk.cli.files.FitFile;
import townsfolk.cli.files.Writable;
import townsfolk.cli.recipe.FormatOption;
import townsfolk.cli.recipe.OneAttribute;
import townsfolk.cli.recipe.Recipe;
import townsfolk.cli.recipe.TypedRecipe;
import townsfolk.cli.recipe.steps.AddSpec;
import townsfolk.cli.run.Run;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;

@Command(
        name = "add",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Adds one attribute to any population. Its rows and values stay as they are.",
            "The options from --column to --table belong to the --from before them."
        })
final class AddCommand extends Subcommand {
    @Parameters(
            paramLabel = "POPULATION",
            description = "A file with a row for each person or household, a run's folder, or - for standard input.")
    private Path population = Path.of("");

    @Option(
            names = "--attribute",
            required = true,
            paramLabel = "NAME",
            description = "The new column; household.NAME for one of households.")
    private String attribute = "";

    @Mixin
    private TableOptions tables = new TableOptions();

    @Mixin
    private Options.Reading format = new Options.Reading();

    @Option(
            names = "--never",
            paramLabel = "KEYS",
            description = "A combination that never occurs: 'age: 0-15, licence: yes'.")
    private List<String> rules = new ArrayList<>();

    @Option(names = "--step", paramLabel = "KEYS", description = "Any keys of a recipe's add step: 'compromise: true'.")
    private List<String> step = new ArrayList<>();

    @Mixin
    private Options.Keys keys = new Options.Keys();

    @Option(names = "--zone", paramLabel = "COLUMN", description = "The column of zones, whose margins are met first.")
    private @Nullable String zone;

    @Option(
            names = "--household",
            split = ",",
            paramLabel = "COLUMN",
            description = "The households' ids. Members share one value, and tables count households.")
    private List<String> ids = new ArrayList<>();

    @Option(names = "--weight", paramLabel = "COLUMN", description = "How many each row stands for.")
    private @Nullable String weight;

    @Option(names = "--replace", description = "Overwrites a column that has the new one's name.")
    private boolean replace;

    @Mixin
    private Options.Encoding encoding = new Options.Encoding();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write, packed if it ends in .gz; - is standard output. For a folder, a folder.")
    private Path output = Path.of("");

    @Option(names = "--keep-delimiter", description = "Writes the population's own delimiter in place of commas.")
    private boolean keepDelimiter;

    @Option(names = "--fit", paramLabel = "FIT.csv", description = "Writes the measures of fit.")
    private @Nullable Path fit;

    @Option(names = "--report", paramLabel = "REPORT.html", description = "Writes the report.")
    private @Nullable Path report;

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        TypedRecipe typed = new TypedRecipe(format.keys, keys.texts);
        Advice advice = new Advice(typed, TableOptions.FLAGS);
        if (weight != null) {
            advice.reword(
                    "Other tables or rules for",
                    "A row gets one value whatever it weighs, which small cells may not allow. $0");
        }
        try (Spool spool = new Spool(advice)) {
            Destination file = checkOutputs();
            Path people = spool.file(population);
            typed.readThrough(spool::file);
            try {
                add(
                        typed,
                        AddInput.of(
                                people,
                                encoding.name,
                                FormatOption.parse(format.keys).encoding()),
                        file,
                        advice);
            } catch (InputException error) {
                throw Advice.onPopulations(error, Stream.of(people));
            }
        } catch (InputException error) {
            throw advice.on(error);
        }
        return 0;
    }

    /** Gives the file to write, or null for a folder. */
    private @Nullable Destination checkOutputs() throws IOException {
        List<Path> outputs =
                Stream.of(output, fit, report).filter(Objects::nonNull).toList();
        if (outputs.stream()
                        .map(path -> path.toAbsolutePath().normalize())
                        .distinct()
                        .count()
                < outputs.size()) {
            throw new Origin("add", 0).error("-o, --fit and --report each need a file of their own.");
        }
        if (fit != null) {
            claim(Destination.ofCsv(fit));
        }
        if (report != null) {
            claim(Destination.of(report));
        }
        if (Files.isDirectory(population) && !Destination.namesFile(output)) {
            Destination.checkFolder(output.toString());
            Writable.check(output);
            return null;
        }
        return claim(Destination.ofDelimited(output));
    }

    private void add(TypedRecipe typed, AddInput source, @Nullable Destination file, Advice advice) throws IOException {
        String name =
                attribute.startsWith(Derived.HOUSEHOLD) ? attribute.substring(Derived.HOUSEHOLD.length()) : attribute;
        if (name.isBlank()) {
            throw new Origin("--attribute", 0).error("it takes the name of the new column.");
        }
        tables.addTo(typed, parsed(), name);
        Recipe recipe = typed.recipe();
        AddSpec spec = typed.step(ids.isEmpty() ? attribute : Derived.HOUSEHOLD + name, step, rules);
        AddStart start = new AddStart(source, spec, zone, ids, weight, replace);
        if (!parsed().hasMatchedOption("--fraction") && weight == null) {
            options.fraction = source.record().path("fraction").asDouble(1);
        }
        Run run = options.runWithoutWarnings(OneAttribute.plan(recipe, start, spec));
        advice.on(run.findings().warnings()).forEach(LoggerFactory.getLogger(AddCommand.class)::warn);
        run.plan().findings().notes().stream().map(advice::plain).forEach(this::note);
        boolean tabs = file != null && file.asksForTabs();
        AddOutput result = new AddOutput(start, run, rows -> tabs ? '\t' : keepDelimiter ? rows.delimiter() : ',');
        write(result, file);
        if (!run.assess().tables().isEmpty()) {
            out().print(advice.plain(run.assess().summary()));
        }
        out().printf("%,d rows with %s in %s%n", result.column().size(), name, file == null ? output : file);
    }

    private void write(AddOutput result, @Nullable Destination file) throws IOException {
        List<Path> inputs = result.run().plan().files();
        if (file == null) {
            result.writeFolder(output, this::note, this::warn);
        } else {
            file.write(inputs, result.rows(), this::warn);
        }
        if (fit != null) {
            Frame measures = FitFile.of(result.run().assess().tables()).frame();
            Destination.ofCsv(fit).write(inputs, out -> CsvWriter.write(measures, out), this::warn);
        }
        if (report != null) {
            Destination.of(report).write(inputs, result.run().assess().page(result.making()), this::warn);
        }
    }

    private void note(String note) {
        out().println("note: " + note);
    }
}
