package townsfolk.cli.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import townsfolk.cli.files.Listing;
import townsfolk.cli.files.Staging;
import townsfolk.cli.report.CalibrationReport;
import townsfolk.core.Internal;
import townsfolk.core.table.Table;
import townsfolk.lifecourse.calibration.Particle;
import townsfolk.lifecourse.calibration.Posterior;

/** Writes what a calibration found. */
public final class CalibrationFolder {
    /** The record of finished runs, from which a calibration goes on. */
    public static final String JOURNAL = "runs.log";

    /** The files that a finished calibration has besides. */
    @Internal
    public static final List<String> RESULTS =
            List.of("parameters.csv", "posterior.csv", "rounds.csv", "distances.csv", "bands.csv", "report.html");

    private static final int DECIMALS = 6;

    private record Cell(String target, String label, double published, Posterior.Interval simulated) {}

    private CalibrationFolder() {}

    /** Writes the folder; none of the files that were {@code read} is replaced. */
    public static void write(Posterior posterior, List<Path> read, Path folder) throws IOException {
        write(posterior, read, folder, warning -> {});
    }

    /** Warns of files that had to be set aside. */
    @Internal
    public static void write(Posterior posterior, List<Path> read, Path folder, Consumer<String> warn)
            throws IOException {
        try (Staging staging = new Staging(folder, read)) {
            points(posterior).writeTo(staging, "posterior.csv");
            rounds(posterior).writeTo(staging, "rounds.csv");
            distances(posterior.fits()).writeTo(staging, "distances.csv");
            bands(posterior.fits()).writeTo(staging, "bands.csv");
            staging.write(
                    "report.html",
                    out -> out.write(CalibrationReport.of(posterior).getBytes(StandardCharsets.UTF_8)));
            parameters(posterior).writeTo(staging, "parameters.csv");
            staging.replace(List.of(), warn);
        }
    }

    private static Listing<?> parameters(Posterior posterior) {
        return new Listing<>(
                        IntStream.range(0, posterior.priors().size()).boxed().toList())
                .text("name", prior -> posterior.priors().get(prior).name())
                .number("value", DECIMALS, prior -> posterior.estimate()[prior])
                .number("low", DECIMALS, prior -> posterior.interval(prior).low())
                .number("high", DECIMALS, prior -> posterior.interval(prior).high());
    }

    private static Listing<?> points(Posterior posterior) {
        Listing<Particle> points = new Listing<>(posterior.points())
                .number("run", 0, point -> point.run() + 1)
                .number("distance", DECIMALS, Particle::distance);
        for (int i = 0; i < posterior.priors().size(); i++) {
            int prior = i;
            points = points.number(posterior.priors().get(i).name(), DECIMALS, point -> point.values()[prior]);
        }
        return points;
    }

    private static Listing<?> rounds(Posterior posterior) {
        return new Listing<>(posterior.rounds())
                .number("round", 0, distances -> posterior.rounds().indexOf(distances) + 1)
                .number("min", DECIMALS, distances -> distances[0])
                .number("median", DECIMALS, distances -> distances[distances.length / 2])
                .number("max", DECIMALS, distances -> distances[distances.length - 1]);
    }

    private static Listing<?> distances(List<Posterior.Fit> fits) {
        return new Listing<>(fits)
                .text("target", fit -> fit.target().table().name())
                .number("weight", DECIMALS, fit -> fit.target().weight())
                .number("before", DECIMALS, Posterior.Fit::before)
                .number("after", DECIMALS, Posterior.Fit::after);
    }

    private static Listing<?> bands(List<Posterior.Fit> fits) {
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
        return new Listing<>(cells)
                .text("target", Cell::target)
                .text("cell", Cell::label)
                .number("published", DECIMALS, Cell::published)
                .number("low", DECIMALS, cell -> cell.simulated.low())
                .number("mean", DECIMALS, cell -> cell.simulated.mean())
                .number("high", DECIMALS, cell -> cell.simulated.high());
    }
}
