package townsfolk.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import townsfolk.cli.report.charts.Drawing;
import townsfolk.cli.report.charts.HomesMap;
import townsfolk.core.population.Population;
import townsfolk.places.geo.Lists;
import townsfolk.places.geo.Positions;
import townsfolk.places.geo.ZoneMap;

/** Where people live, and how far they go to school and to work. */
final class PlacesSection {
    private static final double[] METRES = {0, 250, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000};

    private PlacesSection() {}

    static void write(Assessment assessment, Html page) {
        Population people = assessment.people();
        Positions.in(people.households()).ifPresent(homes -> {
            ZoneMap map = assessment.plan().atlas().map();
            Optional<Positions> schools =
                    Optional.ofNullable(people.lists().get("schools")).flatMap(Positions::in);
            HomesMap.draw(
                    homes,
                    map.outlines(),
                    schools,
                    (drawing, side) -> page.figure(
                            "Homes in squares of " + Figures.fixed(side, 0) + " m: households in each",
                            new Svg(drawing)));
        });
        distances(people, "school_distance", "school", "Pupils", page);
        distances(people, "workplace_distance", "work", "Workers", page);
    }

    private static void distances(Population people, String column, String place, String counted, Html page) {
        double[] metres = people.persons().find(column).stream()
                .flatMapToDouble(Lists::values)
                .filter(value -> value >= 0)
                .sorted()
                .toArray();
        if (metres.length == 0) {
            return;
        }
        double[] counts = new double[METRES.length];
        int band = 0;
        for (double distance : metres) {
            while (band + 1 < METRES.length && distance >= METRES[band + 1]) {
                band++;
            }
            counts[band]++;
        }
        List<String> labels = IntStream.rangeClosed(0, band)
                .mapToObj(k -> kilometres(k) + (k + 1 < METRES.length ? "–" + kilometres(k + 1) : "+") + " km")
                .toList();
        page.figure(
                "Straight-line distance to " + place + ", median " + Figures.fixed(metres[metres.length / 2], 0) + " m",
                BarChart.of(
                        "Distance from home",
                        labels,
                        counted,
                        new Series(counted, Arrays.copyOf(counts, band + 1)),
                        List.of()));
    }

    private static String kilometres(int band) {
        return Drawing.number(METRES[band] / 1000, 2);
    }
}
