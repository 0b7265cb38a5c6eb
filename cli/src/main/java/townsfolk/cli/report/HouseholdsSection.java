package townsfolk.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;

/** Households' types and sizes, and the age gaps within them, each against its table where the recipe has one. */
final class HouseholdsSection {
    private static final int LARGEST_SIZE = 8;
    private static final int MOST_BARS = 45;

    private HouseholdsSection() {}

    static void write(Assessment assessment, Html page) {
        Population people = assessment.people();
        if (!people.isHoused()) {
            return;
        }
        if (people.households().find(HouseholdType.ATTRIBUTE.name()).orElse(null) instanceof Levels types) {
            page.figure("Households by type", Histogram.of(types, "households"));
        }
        double[] sizes = Histogram.counts(people.households().levels(Population.SIZE.name()));
        sizes[LARGEST_SIZE - 1] =
                Arrays.stream(sizes, LARGEST_SIZE - 1, sizes.length).sum();
        List<String> labels = IntStream.rangeClosed(1, LARGEST_SIZE)
                .mapToObj(size -> size + (size == LARGEST_SIZE ? "+" : ""))
                .toList();
        page.figure(
                "Households by size",
                BarChart.of(labels, new Series("households", Arrays.copyOf(sizes, LARGEST_SIZE)), List.of()));
        if (assessment.derived().has(Unit.HOUSEHOLD, Derived.AGE_GAP.name())) {
            gap(
                    assessment,
                    page,
                    Unit.HOUSEHOLD,
                    Derived.AGE_GAP.name(),
                    "Partners' age gap, his age less hers",
                    "couples");
            gap(assessment, page, Unit.PERSON, Derived.MOTHER_GAP.name(), "Mother's age less her child's", "children");
            gap(assessment, page, Unit.PERSON, Derived.FATHER_GAP.name(), "Father's age less his child's", "children");
        }
    }

    private static void gap(
            Assessment assessment, Html page, Unit unit, String column, String caption, String counted) {
        Optional<TableFit> table = assessment.tables().stream()
                .filter(fit -> fit.table()
                        .dimension(column)
                        .filter(side -> side.size() <= MOST_BARS)
                        .isPresent())
                .findFirst();
        if (table.isPresent()) {
            page.figure(caption + ", against " + table.get().name(), TablesSection.margin(table.get(), column));
        } else {
            page.figure(
                    caption,
                    Histogram.of(
                            assessment.derived().view(unit, List.of(column)).levels(column), counted));
        }
    }
}
