package townsfolk.cli.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import townsfolk.cli.files.CsvWriter;
import townsfolk.cli.files.Staging;
import townsfolk.cli.report.CalibrationReport;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.table.Table;
import townsfolk.lifecourse.calibration.Particle;
import townsfolk.lifecourse.calibration.Posterior;
import townsfolk.lifecourse.calibration.Prior;

/** Writes what a calibration found. */
public final class CalibrationFolder {
    /** The record of finished runs, from which a calibration goes on. */
    public static final String JOURNAL = "runs.log";

    private static final int DECIMALS = 6;

    private record Cell(String target, String label, double published, Posterior.Interval simulated) {}

    private CalibrationFolder() {}

    /** Writes the folder; none of the files that were {@code read} is replaced. */
    public static void write(Posterior posterior, List<Path> read, Path folder) throws IOException {
        try (Staging staging = new Staging(folder, read)) {
            staging.write("posterior.csv", out -> CsvWriter.write(points(posterior), out));
            staging.write("rounds.csv", out -> CsvWriter.write(rounds(posterior), out));
            staging.write("distances.csv", out -> CsvWriter.write(distances(posterior.fits()), out));
            staging.write("bands.csv", out -> CsvWriter.write(bands(posterior.fits()), out));
            staging.write(
                    "report.html",
                    out -> out.write(CalibrationReport.of(posterior).getBytes(StandardCharsets.UTF_8)));
            staging.write("parameters.csv", out -> CsvWriter.write(parameters(posterior), out));
            staging.commit(List.of());
        }
    }

    private static Frame parameters(Posterior posterior) {
        List<Integer> priors =
                IntStream.range(0, posterior.priors().size()).boxed().toList();
        return Frame.of(
                texts("name", posterior.priors(), Prior::name),
                numbers("value", priors, prior -> posterior.estimate()[prior]),
                numbers("low", priors, prior -> posterior.interval(prior).low()),
                numbers("high", priors, prior -> posterior.interval(prior).high()));
    }

    private static Frame points(Posterior posterior) {
        List<Particle> points = posterior.points();
        Frame frame = Frame.of(
                new Numbers("run", points.size(), 0, row -> points.get(row).run() + 1),
                numbers("distance", points, Particle::distance));
        for (int i = 0; i < posterior.priors().size(); i++) {
            int prior = i;
            frame = frame.with(numbers(posterior.priors().get(i).name(), points, point -> point.values()[prior]));
        }
        return frame;
    }

    private static Frame rounds(Posterior posterior) {
        List<double[]> rounds = posterior.rounds();
        return Frame.of(
                Numbers.serial("round", rounds.size()),
                numbers("min", rounds, distances -> distances[0]),
                numbers("median", rounds, distances -> distances[distances.length / 2]),
                numbers("max", rounds, distances -> distances[distances.length - 1]));
    }

    private static Frame distances(List<Posterior.Fit> fits) {
        return Frame.of(
                texts("target", fits, fit -> fit.target().table().name()),
                numbers("weight", fits, fit -> fit.target().weight()),
                numbers("before", fits, Posterior.Fit::before),
                numbers("after", fits, Posterior.Fit::after));
    }

    private static Frame bands(List<Posterior.Fit> fits) {
        List<Cell> cells = new ArrayList<>();
        for (Posterior.Fit fit : fits) {
            Table table = fit.target().table();
            int[] known = fit.target().cells();
            double[] published = fit.target().published();
            for (int i = 0; i < known.length; i++) {
                cells.add(new Cell(
                        table.name(),
                        table.describe(known[i]),
                        published[i],
                        fit.cells().get(i)));
            }
        }
        return Frame.of(
                texts("target", cells, Cell::target),
                texts("cell", cells, Cell::label),
                numbers("published", cells, Cell::published),
                numbers("low", cells, cell -> cell.simulated.low()),
                numbers("mean", cells, cell -> cell.simulated.mean()),
                numbers("high", cells, cell -> cell.simulated.high()));
    }

    private static <T> Numbers numbers(String name, List<T> rows, ToDoubleFunction<T> value) {
        return Numbers.of(name, DECIMALS, rows.stream().mapToDouble(value).toArray());
    }

    private static <T> Levels texts(String name, List<T> rows, Function<T, String> text) {
        return Levels.of(Attribute.of(name, rows.stream().map(text).toList()), rows.size(), row -> row);
    }
}
