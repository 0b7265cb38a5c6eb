package townsfolk.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import townsfolk.cli.report.words.Portrait;
import townsfolk.cli.report.words.Wording;
import townsfolk.core.measure.Comparison;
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

    private record Gap(Unit unit, String column, String caption, String counted) {}

    private static final List<Gap> GAPS = List.of(
            new Gap(Unit.HOUSEHOLD, Derived.AGE_GAP.name(), "Partners' age gap, his age less hers", "Couples"),
            new Gap(Unit.PERSON, Derived.MOTHER_GAP.name(), "Mother's age less her child's", "Children"),
            new Gap(Unit.PERSON, Derived.FATHER_GAP.name(), "Father's age less his child's", "Children"));

    private HouseholdsSection() {}

    static void write(Assessment assessment, Wording words, Html page) {
        Population people = assessment.people();
        if (!people.isHoused()) {
            return;
        }
        if (people.households().find(HouseholdType.ATTRIBUTE.name()).orElse(null) instanceof Levels types
                && isNews(assessment, types)) {
            page.figure("Households by type", Histogram.of("Household type", types, "Households"));
        }
        Levels sizes = people.households().levels(Population.SIZE.name());
        if (isNews(assessment, sizes)) {
            page.figure("Households by size", sizes(Histogram.counts(sizes)));
        }
        if (hasGaps(assessment)) {
            GAPS.forEach(gap -> draw(assessment, gap, words, page));
        }
    }

    /** A few households in words. */
    static void examples(Assessment assessment, Wording words, Html page) {
        List<Portrait> portraits = assessment.people().isHoused()
                ? Portrait.of(assessment.people(), assessment.derived().members(), words)
                : List.of();
        if (portraits.isEmpty()) {
            return;
        }
        page.paragraph("One household of each kind, taken by its place in the file and not for being typical.")
                .markup("<div class=\"portraits\">");
        for (Portrait portrait : portraits) {
            page.markup("<article>").subheading(portrait.title()).list(portrait.members());
            if (!portrait.details().isEmpty()) {
                page.paragraph(portrait.details());
            }
            page.markup("</article>");
        }
        page.markup("</div>\n");
    }

    /** Whether this section shows all that the table has. */
    static boolean drawsWhole(Assessment assessment, TableFit fit) {
        return hasGaps(assessment)
                && GAPS.stream()
                        .anyMatch(gap -> isOnlyBy(fit, gap.column)
                                && table(assessment, gap)
                                        .filter(first -> first.name().equals(fit.name()))
                                        .isPresent());
    }

    private static boolean hasGaps(Assessment assessment) {
        return assessment.people().isHoused() && assessment.derived().has(Unit.HOUSEHOLD, Derived.AGE_GAP.name());
    }

    /** False if there is one bar only, or if a table's own chart shows the same. */
    private static boolean isNews(Assessment assessment, Levels column) {
        return Histogram.varies(Histogram.counts(column))
                && assessment.tables().stream()
                        .noneMatch(fit -> fit.unit() == Unit.HOUSEHOLD
                                && isOnlyBy(fit, column.name())
                                && fit.table().values().length <= TablesSection.MOST_BARS
                                && fit.get(Comparison.TOTAL).observed() >= column.size());
    }

    private static boolean isOnlyBy(TableFit fit, String column) {
        return fit.table()
                .dimension(column)
                .filter(side -> side.size() > 1 && side.size() == fit.table().values().length)
                .isPresent();
    }

    private static Svg sizes(double[] counts) {
        counts[LARGEST_SIZE - 1] =
                Arrays.stream(counts, LARGEST_SIZE - 1, counts.length).sum();
        List<String> labels = IntStream.rangeClosed(1, LARGEST_SIZE)
                .mapToObj(size -> size + (size == LARGEST_SIZE ? "+" : ""))
                .toList();
        return BarChart.of(
                "Members",
                labels,
                "Households",
                new Series(Series.RESULT, Arrays.copyOf(counts, LARGEST_SIZE)),
                List.of());
    }

    private static Optional<TableFit> table(Assessment assessment, Gap gap) {
        return assessment.tables().stream()
                .filter(fit -> fit.get(Comparison.TOTAL).occupied() > 0
                        && fit.table()
                                .dimension(gap.column)
                                .filter(side -> side.size() <= MOST_BARS)
                                .isPresent())
                .findFirst();
    }

    private static void draw(Assessment assessment, Gap gap, Wording words, Html page) {
        Optional<TableFit> table = table(assessment, gap);
        if (table.isPresent()) {
            page.figure(
                    TablesSection.caption(gap.caption, table.get(), words),
                    TablesSection.margin(table.get(), gap.column, words));
            return;
        }
        Levels years = assessment.derived().view(gap.unit, List.of(gap.column)).levels(gap.column);
        if (Histogram.varies(Histogram.counts(years))) {
            page.figure(gap.caption, Histogram.of("Years", years, gap.counted));
        }
    }
}
