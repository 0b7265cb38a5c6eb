package townsfolk.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import townsfolk.cli.add.Advice;
import townsfolk.cli.files.Destination;
import townsfolk.cli.files.MergedFrom;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.files.Staging;
import townsfolk.cli.recipe.RecipeFile;
import townsfolk.cli.report.Assessment;
import townsfolk.cli.report.Figures;
import townsfolk.cli.report.Truth;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Origin;

@Command(
        name = "validate",
        description = "Scores any population against a recipe's tables, or against a reference population.")
final class ValidateCommand extends Subcommand {
    @Parameters(
            paramLabel = "POPULATION",
            description = "A folder with persons.csv and perhaps households.csv, or a file of persons.")
    private Path population = Path.of("");

    @Option(names = "--recipe", paramLabel = "RECIPE", description = "The recipe whose tables and rules to score.")
    private @Nullable Path recipe;

    @Mixin
    private Options.Encoding encoding = new Options.Encoding();

    @Mixin
    private Options.Settings settings = new Options.Settings();

    @Option(
            names = "--rename",
            paramLabel = "THEIRS=OURS",
            description = "Reads one of the population's columns under another name.")
    private Map<String, String> renames = new LinkedHashMap<>();

    @Option(
            names = "--zone",
            paramLabel = "COLUMN",
            description = "The population's column of zones. Default: the recipe's zone.")
    private @Nullable String zone;

    @Option(
            names = "--fraction",
            paramLabel = "F",
            description = "The part of the real population that this is. Default: as in its run.json, or 1.")
    private @Nullable Double fraction;

    @Option(
            names = "--as-published",
            description = "Holds the population to the tables as they are, so that no error counts as forced.")
    private boolean asPublished;

    @Option(
            names = "--max-error",
            paramLabel = "E",
            description = "Fails if a table's standardised absolute error is over this; 0.01 is 1%%.")
    private @Nullable Double maxError;

    @Option(
            names = "--max-faults",
            paramLabel = "N",
            description = "Fails if implausible households and broken rules add up to more than this.")
    private @Nullable Long maxFaults;

    @Option(
            names = "--truth",
            paramLabel = "POPULATION",
            description = "A reference population, compared over all one-, two- and three-way tables.")
    private @Nullable Path truth;

    @Option(names = "--truth-weight", paramLabel = "COLUMN", description = "The reference's column of weights.")
    private @Nullable String weight;

    @Option(
            names = "--attributes",
            split = ",",
            paramLabel = "NAME",
            description = "The attributes to compare with the reference. Default: all that both have.")
    private List<String> attributes = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "A folder for fit.csv, report.html and truth.csv.")
    private @Nullable Path output;

    @Override
    public Integer call() throws IOException {
        try {
            return validate();
        } catch (InputException error) {
            throw Advice.onPopulations(error, Stream.of(population, truth));
        }
    }

    private int validate() throws IOException {
        checkOptions();
        PopulationFolder folder = new PopulationFolder(population, encoding.name);
        MergedFrom.warning(population).ifPresent(this::warn);
        List<Path> inputs = new ArrayList<>(folder.files());
        Validation validation = new Validation(folder, renames, zone);
        Assessment assessment = null;
        if (recipe != null) {
            RecipeFile file = new RecipeFile(recipe);
            assessment = validation.assess(file.recipe(settings.parameters), fraction, asPublished);
            inputs.addAll(file.files());
            inputs.addAll(assessment.plan().files());
            assessment.findings().warnings().forEach(LoggerFactory.getLogger(ValidateCommand.class)::warn);
            out().print(assessment.summary());
            out().printf(
                            "%s%s%n",
                            assessment.people().isHoused()
                                    ? Figures.of(assessment.implausible(), "implausible household") + ", "
                                    : "",
                            Figures.of(assessment.brokenRules(), "broken rule"));
        }
        Truth compared = null;
        if (truth != null) {
            PopulationFolder reference = new PopulationFolder(truth, encoding.name);
            inputs.addAll(reference.files());
            compared = validation.compare(assessment, reference, attributes, weight);
            out().print(compared.summary());
        }
        if (output != null) {
            write(output, inputs, assessment, compared);
        }
        List<String> failures = new Thresholds(maxError, maxFaults).missedBy(assessment, compared);
        failures.forEach(failure -> out().println("FAILED: " + failure));
        out().flush();
        return failures.isEmpty() ? 0 : Main.FAILED;
    }

    private void checkOptions() {
        if (output != null) {
            Destination.checkFolder(output.toString());
        }
        if (recipe == null && (truth == null || maxFaults != null || !settings.parameters.isEmpty())) {
            throw new Origin("validate", 0)
                    .error(truth == null ? "give --recipe, --truth or both." : "--set and --max-faults need --recipe.");
        }
        if (truth == null && (weight != null || !attributes.isEmpty())) {
            throw new Origin("validate", 0).error("--truth-weight and --attributes need --truth.");
        }
        if (maxError != null && !(maxError >= 0)) {
            throw new Origin("--max-error", 0).error("it takes a number from 0 up, such as 0.01 for 1%.");
        }
    }

    private void write(Path folder, List<Path> inputs, @Nullable Assessment assessment, @Nullable Truth compared)
            throws IOException {
        try (Staging staging = new Staging(folder, inputs)) {
            if (assessment != null) {
                String seed =
                        new PopulationFolder(population).record().path("seed").asText("not recorded");
                assessment.writeTo(
                        staging,
                        List.of(
                                Map.entry("Population", "read from files, and scored against the recipe"),
                                Map.entry("Random seed", seed)));
            }
            if (compared != null) {
                compared.writeTo(staging);
            }
            staging.replace(List.of(), this::warn);
        }
    }
}
