package townsfolk.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import townsfolk.cli.add.Advice;
import townsfolk.cli.files.CsvWriter;
import townsfolk.cli.files.Destination;
import townsfolk.cli.files.Formulas;
import townsfolk.cli.recipe.TidyTables;
import townsfolk.cli.recipe.TypedRecipe;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Numbers;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.ipf.SeedFit;

@Command(name = "fit", description = "Fits a seed table to margins, by IPF or by entropy where they have weights.")
final class FitCommand extends Subcommand {
    /** A hard margin counts as met when it is off by less than this part of its total. */
    private static final double MET = 1e-6;

    private static final int DIGITS = 9;
    /** More would not fit in a long with six decimals. */
    private static final long LARGEST_TOTAL = 1_000_000_000_000L;

    @Parameters(paramLabel = "SEED.csv", description = "A tidy table: columns of labels, and count.")
    private Path seed = Path.of("");

    @Option(
            names = "--margin",
            paramLabel = "TABLE.csv",
            description = "A tidy table of sums to meet; blank cells are free. Repeat for more.")
    private List<Path> hard = new ArrayList<>();

    @Option(
            names = "--weighted",
            paramLabel = "TABLE.csv=W",
            description = "A margin that gives way to hard ones, and to those of more weight.")
    private Map<Path, Double> weighted = new LinkedHashMap<>();

    @Option(names = "--whole", description = "Writes whole numbers that keep the margins.")
    private boolean whole;

    @Option(names = "--passes", paramLabel = "N", description = "Stops after N passes over the margins.")
    private @Nullable Integer passes;

    @Mixin
    private Options.Reading format = new Options.Reading();

    @Mixin
    private Options.Entries entries = new Options.Entries();

    @Mixin
    private Options.Strict strict = new Options.Strict();

    @Mixin
    private Options.ToFile output = new Options.ToFile();

    @Override
    public Integer call() throws IOException {
        TypedRecipe typed = entries.recipe(format.keys);
        Advice advice = new Advice(typed, Map.of());
        try {
            return fit(typed, advice);
        } catch (InputException error) {
            throw advice.on(error);
        }
    }

    private int fit(TypedRecipe typed, Advice advice) throws IOException {
        Destination file = claim(Destination.ofCsv(output.path));
        checkOptions();
        List<Path> files = Stream.of(List.of(seed), hard, weighted.keySet())
                .flatMap(Collection::stream)
                .toList();
        Findings findings = new Findings();
        List<Table> tables = TidyTables.read(files, typed, findings);
        List<SeedFit.Aim> aims = IntStream.range(1, files.size())
                .mapToObj(i -> new SeedFit.Aim(
                        tables.get(i),
                        i <= hard.size() ? Double.POSITIVE_INFINITY : weighted.getOrDefault(files.get(i), 1.0)))
                .toList();
        checkColumns(tables);
        tables.forEach(table -> Limits.check(table.total(), LARGEST_TOTAL, "units", table.origin()));
        aims.forEach(aim -> warnOfLackingLevels(tables.get(0), aim.table(), findings));
        aims.stream()
                .map(SeedFit.Aim::table)
                .filter(margin -> Arrays.stream(margin.values()).allMatch(Double::isNaN))
                .forEach(margin -> findings.warn(
                        margin.name() + " has no figures, so nothing is fitted to it. Fill it in, or leave it out."));
        SeedFit fit = new SeedFit(tables.get(0), aims, findings);
        Table fitted = fit.fit(passes == null ? OptionalInt.empty() : OptionalInt.of(passes));
        for (int m = 0; m < hard.size(); m++) {
            double error = Arrays.stream(fit.errors(fitted, m)).sum();
            Table margin = aims.get(m).table();
            if (error > MET * margin.total()) {
                findings.warn(
                        "%s, which adds up to %.2f, is missed by %.4g in a table of %.2f. The margins disagree, or need more passes."
                                .formatted(margin.name(), margin.total(), error, fitted.total()));
            }
        }
        Table result = whole ? fit.rounded(fitted, findings) : fitted;
        Formulas.warning(List.of(SeedFit.labels(result))).ifPresent(findings::warn);
        if (strict.on) {
            findings.failOnWarnings();
        }
        int decimals = whole ? 0 : (int) Math.max(6, Math.min(15, DIGITS - Math.floor(Math.log10(result.total()))));
        Frame rows = SeedFit.labels(result).with(Numbers.of("count", decimals, result.values()));
        file.write(files, out -> CsvWriter.write(rows, out), this::warn);
        advice.on(findings.warnings()).forEach(LoggerFactory.getLogger(FitCommand.class)::warn);
        findings.notes().forEach(note -> out().println("note: " + note));
        summarise(fit, aims, result, file);
        return 0;
    }

    private void checkOptions() {
        if (hard.isEmpty() && weighted.isEmpty()) {
            throw new Origin("fit", 0).error("it takes at least one --margin or --weighted.");
        }
        if (weighted.values().stream().anyMatch(weight -> !(weight > 0 && Double.isFinite(weight)))) {
            throw new Origin("--weighted", 0).error("a weight is a number above 0.");
        }
        if (passes != null && passes < 1) {
            throw new Origin("--passes", 0).error("it takes at least 1.");
        }
    }

    /** A column that the seed lacks adds a dimension, so a slip of the pen must not pass for one. */
    private static void checkColumns(List<Table> tables) {
        List<String> unused = new ArrayList<>(tables.get(0).names());
        tables.stream().skip(1).forEach(margin -> unused.removeAll(margin.names()));
        for (Table margin : tables) {
            for (String column : margin.names()) {
                if (!tables.get(0).names().contains(column)
                        && column.length() > 2
                        && Labels.nearest(column, unused).isPresent()) {
                    throw new Origin(margin.name(), 0)
                            .error("the seed has no column \"" + column + "\"." + Labels.suggestion(column, unused));
                }
            }
        }
    }

    /** A level that a margin lacks is free, and so would a misspelt one be. */
    private static void warnOfLackingLevels(Table seed, Table margin, Findings findings) {
        for (Dimension side : margin.dimensions()) {
            List<String> lacking = seed.dimension(side.name()).stream()
                    .flatMap(own -> IntStream.range(0, own.attribute().size())
                            .filter(level -> own.category(level) >= 0 && side.category(level) < 0)
                            .mapToObj(own.attribute().levels()::get))
                    .toList();
            if (!lacking.isEmpty()) {
                findings.warn(margin.name() + " has no row for the seed's " + side.name() + " " + Labels.list(lacking)
                        + ", so that is left free." + Labels.suggestion(lacking.get(0), side.categories())
                        + " A row with a blank figure confirms it.");
            }
        }
    }

    private void summarise(SeedFit fit, List<SeedFit.Aim> aims, Table result, Destination file) {
        int width = aims.stream().mapToInt(aim -> aim.table().name().length()).reduce("margin".length(), Math::max);
        String line = "%s%s %8s %8s %12s %12s%n";
        out().printf(line, "margin", " ".repeat(width - "margin".length()), "weight", "cells", "error", "largest");
        for (int m = 0; m < aims.size(); m++) {
            double[] errors = fit.errors(result, m);
            String name = aims.get(m).table().name();
            out().printf(
                            line,
                            name,
                            " ".repeat(width - name.length()),
                            aims.get(m).isHard() ? "hard" : aims.get(m).weight(),
                            errors.length,
                            "%.3f".formatted(Arrays.stream(errors).sum()),
                            "%.3f".formatted(Arrays.stream(errors).max().orElse(0)));
        }
        out().printf("%,d cells that add up to %,.2f in %s%n", result.values().length, result.total(), file);
    }
}
