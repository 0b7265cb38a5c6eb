package townsfolk.cli.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.report.words.Wording;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.lifecourse.calibration.CalibrationTarget;
import townsfolk.lifecourse.calibration.Posterior;
import townsfolk.lifecourse.calibration.Prior;

/** The page of a calibration: distances, each target against the posterior's runs, and the parameters. */
public final class CalibrationReport {
    private static final String TITLE = "Calibration report";
    private static final String SHARE = "Per cent of the table";
    /** A side of numbers with more categories than this is drawn as lines. */
    private static final int FEW = 8;

    private static final int MOST_CHARTS = 12;
    private static final int MOST_BARS = 60;

    private CalibrationReport() {}

    public static String of(Posterior posterior) {
        Html page = Report.open(TITLE)
                .element("h1", TITLE)
                .paragraph(Figures.of(posterior.rounds().size(), "round") + ", and "
                        + Figures.of(posterior.points().size(), "point") + " in the posterior.")
                .element("h2", "Distances")
                .paragraph(
                        "A distance is how far the simulated shares are from a table's, and 0 is exact. Before is with the recipe's own"
                                + " parameters, and after with the estimates. Survivors are the sets of parameters that a round kept; the last are the posterior.")
                .table(
                        List.of("Target", "Year", "Weight", "Before", "After"),
                        posterior.fits().stream().map(CalibrationReport::row).toList())
                .figure("Weighted distance of the survivors, by round", rounds(posterior.rounds()))
                .element("h2", "Targets")
                .paragraph(
                        "Each cell's share of its table, in per cent. The mean and the middle 95% are over runs with parameters drawn from the posterior.");
        posterior.fits().forEach(fit -> draw(fit, page));
        page.element("h2", "Parameters")
                .table(
                        List.of("Parameter", "Prior from", "Prior to", "Estimate", "2.5%", "97.5%"),
                        IntStream.range(0, posterior.priors().size())
                                .mapToObj(prior -> row(posterior, prior))
                                .toList());
        return Report.close(page, "");
    }

    private static List<Html.Cell> row(Posterior.Fit fit) {
        CalibrationTarget target = fit.target();
        return List.of(
                Html.Cell.of(target.table().name()),
                new Html.Cell(Integer.toString(target.year()), target.year()),
                Html.Cell.count(target.weight()),
                Html.Cell.fixed(fit.before(), 4),
                Html.Cell.fixed(fit.after(), 4));
    }

    private static List<Html.Cell> row(Posterior posterior, int index) {
        Prior prior = posterior.priors().get(index);
        Posterior.Interval interval = posterior.interval(index);
        Stream<Html.Cell> numbers = Stream.of(
                        prior.min(), prior.max(), posterior.estimate()[index], interval.low(), interval.high())
                .map(value -> Html.Cell.fixed(value, 3));
        return Stream.concat(Stream.of(Html.Cell.of(prior.name())), numbers).toList();
    }

    private static Svg rounds(List<double[]> rounds) {
        return LineChart.of(
                "Round",
                IntStream.rangeClosed(1, rounds.size()).asDoubleStream().toArray(),
                "Weighted distance",
                List.of(
                        new Series(
                                "minimum",
                                rounds.stream().mapToDouble(round -> round[0]).toArray()),
                        new Series(
                                "maximum",
                                rounds.stream()
                                        .mapToDouble(round -> round[round.length - 1])
                                        .toArray())),
                List.of());
    }

    /** Lines along the longest side if that is numeric, with a chart for each combination of the others; else bars. */
    private static void draw(Posterior.Fit fit, Html page) {
        Table table = fit.target().table();
        Dimension longest = Collections.max(table.dimensions(), Comparator.comparingInt(Dimension::size));
        int along = table.dimensions().indexOf(longest);
        boolean lines = longest.attribute().isNumeric() && longest.size() > FEW;
        int[] cells = fit.target().cells();
        Map<String, List<Integer>> charts = IntStream.range(0, cells.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> lines ? label(table, cells[i], along) : "", LinkedHashMap::new, Collectors.toList()));
        String title = table.name() + ", " + fit.target().year();
        if (charts.size() > MOST_CHARTS || (!lines && cells.length > MOST_BARS)) {
            page.paragraph(title + " has too many cells to draw. They are in bands.csv.");
            return;
        }
        double[] shares = fit.target().published();
        charts.forEach((others, places) -> {
            Series published = percent(Series.PUBLISHED, places, i -> shares[i]);
            Series mean = percent("mean", places, i -> fit.cells().get(i).mean());
            Series low = percent(lines ? "middle 95%" : "2.5%", places, i -> fit.cells()
                    .get(i)
                    .low());
            Series high = percent("97.5%", places, i -> fit.cells().get(i).high());
            page.figure(
                    others.isEmpty() ? title : title + ": " + others,
                    lines
                            ? LineChart.of(
                                    Wording.capital(Wording.label(longest.name())),
                                    places.stream()
                                            .mapToDouble(i -> position(longest, table.category(cells[i], along)))
                                            .toArray(),
                                    SHARE,
                                    List.of(mean, published),
                                    List.of(low, high))
                            : BarChart.of(
                                    "Cell",
                                    places.stream()
                                            .map(i -> label(table, cells[i], -1))
                                            .toList(),
                                    SHARE,
                                    mean,
                                    List.of(published, low, high)));
        });
    }

    private static Series percent(String name, List<Integer> places, ToDoubleFunction<Integer> share) {
        return new Series(
                name,
                places.stream().mapToDouble(share).map(value -> 100 * value).toArray());
    }

    /** A cell in words, without one side and those that never vary. */
    private static String label(Table table, int cell, int without) {
        return IntStream.range(0, table.dimensions().size())
                .filter(d -> d != without && table.dimensions().get(d).size() > 1)
                .mapToObj(d -> table.dimensions().get(d).name() + " "
                        + table.dimensions().get(d).categories().get(table.category(cell, d)))
                .map(Wording::label)
                .collect(Collectors.joining(", "));
    }

    /** A band stands at its lowest number, except the first, which may be open below. */
    private static int position(Dimension side, int category) {
        var levels = IntStream.range(0, side.attribute().size())
                .filter(level -> side.category(level) == category)
                .summaryStatistics();
        return side.attribute()
                .number(
                        category == 0 && side.attribute().number(levels.getMin()) < 0
                                ? levels.getMax()
                                : levels.getMin());
    }
}
