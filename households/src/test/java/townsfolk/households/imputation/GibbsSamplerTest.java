package townsfolk.households.imputation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

class GibbsSamplerTest {
    private static final Origin ORIGIN = new Origin("test", 0);
    private static final Attribute AGE = Attribute.of("age", List.of("20-39", "40-59", "60-79"));
    private static final Attribute SEX = Attribute.of("sex", List.of("female", "male"));
    private static final Attribute JOB = Attribute.of("job", List.of("no", "yes"));
    private static final int HOUSEHOLDS = 20_000;

    /** The joint distribution of age, sex and job is the product of these two, so no table holds it or its margins. */
    private static final double[] AGE_JOB = {1, 12, 2, 3, 9, 1};

    private static final double[] SEX_JOB = {5, 1, 1, 4};

    private static Table table(double[] values, Attribute... sides) {
        return new Table("table", ORIGIN, Stream.of(sides).map(Dimension::of).toList(), values, false);
    }

    private static Table joint() {
        double[] values = new double[12];
        Arrays.setAll(values, cell -> AGE_JOB[cell / 4 * 2 + cell % 2] * SEX_JOB[cell % 4]);
        return table(values, AGE, SEX, JOB);
    }

    private static Draw draw(Attribute attribute, Table table) {
        return new Draw(
                Unit.PERSON, attribute, Set.of(Member.FLATMATE), List.of(Conditional.of(table, attribute.name(), 0)));
    }

    /** The part of the sampled flatmates who would have to change cell to match the expected table. */
    private static double misplaced(Gibbs gibbs, List<Rule> rules, Table expected) {
        Frame respondents = Frame.of(
                Levels.of(Attribute.of("zone", List.of("all")), HOUSEHOLDS, row -> 0),
                Levels.of(AGE, HOUSEHOLDS, row -> 0),
                Levels.of(SEX, HOUSEHOLDS, row -> 0),
                Levels.of(JOB, HOUSEHOLDS, row -> 0),
                Levels.of(HouseholdType.ATTRIBUTE, HOUSEHOLDS, row -> HouseholdType.OTHER.ordinal()));
        int[] sizes = IntStream.range(0, HOUSEHOLDS).map(row -> 2).toArray();
        Population start = Population.of("zone", Traits.DEFAULT, respondents);
        List<Draw> draws =
                List.of(draw(AGE, table(AGE_JOB, AGE, JOB)), draw(SEX, table(SEX_JOB, SEX, JOB)), draw(JOB, joint()));
        Frame persons = new Imputation(
                        new Respondents(start, sizes, List.of(), row -> ORIGIN),
                        draws,
                        rules,
                        Plausibility.DEFAULT,
                        gibbs,
                        false)
                .apply(start, StepContext.seeded(1))
                .persons();
        double[] counts = expected.count(persons.select(
                IntStream.range(0, HOUSEHOLDS).map(row -> 2 * row + 1).toArray()));
        IntStream.range(0, counts.length)
                .filter(cell -> expected.values()[cell] == 0)
                .forEach(cell -> assertThat(counts[cell]).isZero());
        return IntStream.range(0, counts.length)
                        .mapToDouble(cell ->
                                Math.abs(counts[cell] / HOUSEHOLDS - expected.values()[cell] / expected.total()))
                        .sum()
                / 2;
    }

    @Test
    void recoversAKnownJointDistributionFromItsConditionals() {
        assertThat(misplaced(new Gibbs(50, 5), List.of(), joint())).isLessThan(0.015);
    }

    @Test
    void aRuleIsAZeroOfTheJointDistribution() {
        Condition oldMen = new Condition(
                "old men",
                ORIGIN,
                List.of(
                        new Dimension("age", AGE, List.of("60-79"), new int[] {-1, -1, 0}, true),
                        new Dimension("sex", SEX, List.of("male"), new int[] {-1, 0}, true)));
        Table expected = joint();
        Arrays.fill(expected.values(), 10, 12, 0);
        assertThat(misplaced(new Gibbs(50, 5), List.of(new Rule(Unit.PERSON, oldMen)), expected))
                .isLessThan(0.015);
    }
}
