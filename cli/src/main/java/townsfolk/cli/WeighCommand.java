package townsfolk.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import townsfolk.cli.files.CsvWriter;
import townsfolk.cli.files.Destination;
import townsfolk.cli.files.Formulas;
import townsfolk.cli.recipe.Inputs;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.recipe.RecipeFile;
import townsfolk.cli.report.Figures;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.measure.Measures;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.step.Findings;
import townsfolk.households.sample.Expansion;
import townsfolk.households.sample.Weighting;

@Command(name = "weigh", description = "Writes the weights that fit a recipe's sample to the tables of its copy step.")
final class WeighCommand extends Subcommand {
    private static final int DECIMALS = 6;

    /** A weight below this would be written as 0. */
    private static final double LEAST = 0.5e-6;

    private static final double TOLERANCE = 1e-7;

    /** A table that is missed by more than this part of its total gets a warning. */
    private static final double MET = 0.01;

    private static final long WORK = 200_000_000;

    @Mixin
    private Options.WithRecipe recipe = new Options.WithRecipe();

    @Option(names = "--method", paramLabel = "NAME", description = "entropy, which is raking and the default, or ipu.")
    private Weighting.Method method = Weighting.Method.ENTROPY;

    @Option(names = "--passes", paramLabel = "N", description = "Stops after N passes over the tables.")
    private @Nullable Integer passes;

    @Option(names = "--total", description = "Writes one weight for each household, summed over the zones.")
    private boolean total;

    @Mixin
    private Options.Strict strict = new Options.Strict();

    @Mixin
    private Options.ToFile output = new Options.ToFile();

    @Override
    public Integer call() throws IOException {
        Destination file = claim(Destination.ofCsv(output.path));
        if (passes != null && passes < 1) {
            throw new Origin("--passes", 0).error("it takes at least 1.");
        }
        RecipeFile source = new RecipeFile(recipe.file);
        Plan plan = Plan.of(source.recipe(recipe.parameters), new Inputs());
        Expansion expansion = plan.sampling().expansion().orElseThrow(() -> Origin.of(recipe.file)
                .error("weigh takes a recipe whose first step is copy."));
        Weighting weights = new Weighting(expansion, method);
        weights.fit(
                passes != null ? passes : (int) Math.max(200, Math.min(20_000, WORK / Math.max(1, weights.size()))),
                TOLERANCE);
        Findings findings = plan.findings();
        String errors = errors(weights, findings);
        Frame rows = total ? summed(expansion, weights) : byZone(expansion, weights);
        Formulas.warning(List.of(rows)).ifPresent(findings::warn);
        if (strict.on) {
            findings.failOnWarnings();
        }
        file.write(
                Stream.concat(source.files().stream(), plan.files().stream()).toList(),
                out -> CsvWriter.write(rows, out),
                this::warn);
        findings.warnings().forEach(this::warn);
        findings.notes().forEach(note -> out().println("note: " + note));
        out().printf("%s%,d weights in %s%n", errors, rows.size(), file);
        return 0;
    }

    /** A line for each table. One that is both the totals and a control is listed as the latter. */
    private static String errors(Weighting weights, Findings findings) {
        Map<String, Measures> tables = new LinkedHashMap<>();
        for (int control = 0; control < weights.controls().size(); control++) {
            tables.put(
                    weights.controls().get(control).table().name(),
                    Measures.of(weights.amounts(control), weights.sums(control)));
        }
        String line = "%-" + tables.keySet().stream().mapToInt(String::length).reduce(5, Math::max) + "s %9s %9s%n";
        StringBuilder text = new StringBuilder(line.formatted("table", "cells", "error"));
        tables.forEach((name, fit) -> {
            text.append(line.formatted(name, Figures.count(fit.cells()), Figures.percent(fit.sae())));
            if (fit.sae() > MET) {
                findings.warn("The weights miss " + name + " by " + Figures.percent(fit.sae())
                        + ". The tables disagree, the sample or the cap does not allow it, or it needs more passes.");
            }
        });
        return text.toString();
    }

    private static Frame summed(Expansion expansion, Weighting weights) {
        double[] sums = new double[expansion.sample().size()];
        for (int zone = 0; zone < expansion.zones().size(); zone++) {
            double[] own = weights.in(zone);
            Arrays.setAll(sums, household -> sums[household] + own[household]);
        }
        return Frame.of(expansion.sample().ids(), Numbers.of("weight", DECIMALS, sums));
    }

    /** With one zone, every household has its row. With more, those without weight have none. */
    private static Frame byZone(Expansion expansion, Weighting weights) {
        Attribute zones = expansion.zones();
        if (zones.size() == 1) {
            return summed(expansion, weights);
        }
        IntStream.Builder places = IntStream.builder();
        IntStream.Builder households = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        long rows = 0;
        for (int zone = 0; zone < zones.size(); zone++) {
            double[] own = weights.in(zone);
            for (int household = 0; household < own.length; household++) {
                if (own[household] >= LEAST) {
                    places.add(zone);
                    households.add(household);
                    values.add(own[household]);
                    rows++;
                }
            }
            Limits.check(
                    (double) rows,
                    Limits.PERSONS,
                    "weights",
                    expansion.totals().table().origin());
        }
        int[] zoneOf = places.build().toArray();
        return Frame.of(
                Levels.of(zones, zoneOf.length, row -> zoneOf[row]),
                expansion.sample().ids().select(households.build().toArray()),
                Numbers.of("weight", DECIMALS, values.build().toArray()));
    }
}
