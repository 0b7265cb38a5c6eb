package townsfolk.cli.report;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Numbers;
import townsfolk.lifecourse.Growth;

/** The yearly series of a grown population. */
final class YearsSection {
    private YearsSection() {}

    static void write(Assessment assessment, Html page) {
        Frame years = assessment.people().lists().get(Growth.SERIES);
        if (years != null) {
            page.figure("Births and deaths", chart(years, "births", "deaths"))
                    .figure("Marriages and divorces", chart(years, "marriages", "divorces"))
                    .figure("Persons at the end of the year", chart(years, "persons"));
        }
    }

    private static Svg chart(Frame years, String... names) {
        return LineChart.of(
                "year",
                values(years, "year"),
                Stream.of(names)
                        .map(name -> new Series(name, values(years, name)))
                        .toList());
    }

    private static double[] values(Frame years, String name) {
        return IntStream.range(0, years.size())
                .mapToDouble(((Numbers) years.find(name).orElseThrow())::value)
                .toArray();
    }
}
