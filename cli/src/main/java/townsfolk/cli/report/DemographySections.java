package townsfolk.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.report.words.Wording;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Traits;
import townsfolk.lifecourse.Growth;

/** The population's ages, and the years of births and deaths that led to them. */
final class DemographySections {
    private static final int MOST_AGES = 200;

    private DemographySections() {}

    /** The age pyramid, or plain bars where the population has no sexes. */
    static void ages(Assessment assessment, Wording words, Html page) {
        Frame persons = assessment.people().persons();
        Traits traits = assessment.people().traits();
        if (!(persons.find(traits.age()).orElse(null) instanceof Levels ages)
                || ages.attribute().size() > MOST_AGES
                || !Histogram.varies(Histogram.counts(ages))) {
            return;
        }
        if (!(persons.find(traits.sex()).orElse(null) instanceof Levels sexes)
                || sexes.attribute().size() < 2
                || sexes.attribute().size() > MOST_AGES) {
            page.figure("Persons by " + words.column(ages.name()), Histogram.of("Age", ages, "Persons"));
            return;
        }
        int right = Math.max(0, sexes.attribute().code(traits.female()));
        double[][] counts = new double[2][ages.attribute().size()];
        for (int person = 0; person < persons.size(); person++) {
            if (ages.code(person) >= 0 && sexes.code(person) >= 0) {
                counts[sexes.code(person) == right ? 1 : 0][ages.code(person)]++;
            }
        }
        List<String> others = new ArrayList<>(sexes.attribute().levels());
        String female = others.remove(right);
        page.figure(
                "Persons by " + words.column(ages.name()) + " and " + words.column(sexes.name()),
                Pyramid.of(
                        ages.attribute().levels().stream().map(Wording::label).toList(),
                        new Series(Wording.label(String.join("|", others)), counts[0]),
                        new Series(Wording.label(female), counts[1])));
    }

    /** Only a grown population has any. */
    static void years(Assessment assessment, Html page) {
        Frame years = assessment.people().lists().get(Growth.SERIES);
        if (years != null) {
            draw(page, "Births and deaths", "Number in the year", years, "births", "deaths");
            draw(page, "Marriages and divorces", "Number in the year", years, "marriages", "divorces");
            draw(page, "Persons at the end of the year", "Persons", years, "persons");
        }
    }

    private static void draw(Html page, String caption, String counted, Frame years, String... names) {
        List<Series> lines = Stream.of(names)
                .map(name -> new Series(name, values(years, name)))
                .toList();
        if (lines.stream().flatMapToDouble(line -> Arrays.stream(line.values())).anyMatch(value -> value > 0)) {
            page.figure(caption, LineChart.of("Year", values(years, "year"), counted, lines, List.of()));
        }
    }

    private static double[] values(Frame years, String name) {
        return IntStream.range(0, years.size())
                .mapToDouble(((Numbers) years.find(name).orElseThrow())::value)
                .toArray();
    }
}
