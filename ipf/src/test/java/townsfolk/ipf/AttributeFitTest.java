package townsfolk.ipf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

class AttributeFitTest {
    private static final Origin HERE = new Origin("test", 0);
    private static final Attribute GROUP = Attribute.range("group", 0, 3);
    private static final Attribute LEVEL = Attribute.range("level", 0, 4);

    private static Table table(String name, double[] values, Attribute... attributes) {
        return new Table(name, HERE, Stream.of(attributes).map(Dimension::of).toList(), values, false);
    }

    private static Population people(Levels zones, Column... others) {
        return Population.of(
                "zone",
                Traits.DEFAULT,
                new Frame(
                        zones.size(),
                        Stream.concat(Stream.of(zones), Stream.of(others)).toList()));
    }

    private static Dimension only(Attribute attribute, int level) {
        return new Dimension(
                attribute.name(),
                attribute,
                List.of("one"),
                IntStream.range(0, attribute.size())
                        .map(code -> code == level ? 0 : -1)
                        .toArray(),
                true);
    }

    /** The even seed meets such a table from the start, and the zones' margins then spoil it. */
    @Test
    void meetsAnEvenTableBesideUnevenZones() {
        Attribute zone = Attribute.range("zone", 1, 2);
        Attribute age = Attribute.of("age", List.of("young", "old"));
        Attribute sex = Attribute.of("sex", List.of("female", "male"));
        Population people = people(
                Levels.of(zone, 1000, row -> row / 500),
                Levels.of(age, 1000, row -> row % 500 < 400 ? row / 500 : 1 - row / 500));
        List<Table> tables = List.of(
                table("by zone", new double[] {300, 200, 200, 300}, zone, sex),
                table("by age", new double[] {250, 250, 250, 250}, age, sex));

        Frame persons = new AttributeFit(Unit.PERSON, sex, tables, List.of())
                .apply(people, StepContext.seeded(1))
                .persons();

        tables.forEach(table -> assertThat(table.count(persons)).isEqualTo(table.values()));
    }

    /**
     * Barthelemy and Toint shift people between neighbouring levels of an ordinal attribute until each zone's margin holds.
     * That shift is the running sum of the margin's errors, so an exact margin leaves nobody to shift.
     */
    @Property(seed = "1", tries = 60)
    void meetsZoneMarginsExactlyKeepsRulesAndLeavesNobodyToShift(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 8) int zoneCount,
            @ForAll @IntRange(min = 1, max = 600) int size) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        Attribute zone = Attribute.range("zone", 1, zoneCount);
        Levels groups = Levels.of(GROUP, size, row -> random.nextInt(GROUP.size()));
        Population people = people(Levels.of(zone, size, row -> random.nextInt(zoneCount)), groups);
        Levels truth = Levels.of(LEVEL, size, row -> random.nextInt(groups.code(row) == 0 ? 4 : 5));
        Table empty = table("margin", new double[zoneCount * LEVEL.size()], zone, LEVEL);
        Table margin = empty.with(empty.count(people.persons().with(truth)));
        Table disagreeing = table("joint", random.doubles(20, 1, 50).toArray(), GROUP, LEVEL);
        Condition rule = new Condition("rule", HERE, List.of(only(GROUP, 0), only(LEVEL, 4)));

        Frame result = new AttributeFit(Unit.PERSON, LEVEL, List.of(disagreeing, margin), List.of(rule))
                .apply(people, StepContext.seeded(seed))
                .persons();

        double[] counts = margin.count(result);
        double shift = 0;
        for (int cell = 0; cell < counts.length; cell++) {
            shift += counts[cell] - margin.values()[cell];
            assertThat(shift).isZero();
        }
        assertThat(IntStream.range(0, size).filter(rule.on(result))).isEmpty();
    }

    @Test
    void onePersonZonesComeOutEvenAndIndependent() {
        Population people = people(Levels.of(Attribute.range("zone", 1, 1000), 1000, row -> row));
        List<Attribute> coins = Stream.of("a", "b", "c", "d", "e")
                .map(name -> Attribute.range(name, 0, 1))
                .toList();
        for (Attribute coin : coins) {
            Table even = table(coin.name(), new double[] {50, 50}, coin);
            people = new AttributeFit(Unit.PERSON, coin, List.of(even), List.of())
                    .apply(people, StepContext.seeded(coins.indexOf(coin)));
            assertThat(even.count(people.persons())).containsExactly(500, 500);
        }
        assertThat(table("pair", new double[4], coins.get(0), coins.get(1)).count(people.persons()))
                .containsExactly(new double[] {250, 250, 250, 250}, within(30.0));
    }

    @Test
    void inventsNoCorrelationWithAnAttributeThatNoTableMentions() {
        Population people = people(
                Levels.of(Attribute.range("zone", 1, 1), 4000, row -> 0), Levels.of(GROUP, 4000, row -> row / 1000));
        Table shares = table("shares", new double[] {1, 2, 3, 4, 10}, LEVEL);
        Frame result = new AttributeFit(Unit.PERSON, LEVEL, List.of(shares), List.of())
                .apply(people, StepContext.seeded(1))
                .persons();
        double[] counts = table("pair", new double[20], GROUP, LEVEL).count(result);
        IntStream.range(0, 20)
                .forEach(cell -> assertThat(counts[cell]).isCloseTo(50 * shares.values()[cell % 5], within(1.0)));
    }

    @Test
    void aWiderTableKeepsItsOddsRatioUnderTheMargin() {
        Attribute side = Attribute.range("side", 0, 1);
        Attribute coin = Attribute.range("coin", 0, 1);
        Population people =
                people(Levels.of(Attribute.range("zone", 1, 1), 60, row -> 0), Levels.of(side, 60, row -> row % 2));
        Table joint = table("joint", new double[] {400, 100, 100, 100}, side, coin);
        Frame result = new AttributeFit(
                        Unit.PERSON, coin, List.of(joint, table("margin", new double[] {30, 30}, coin)), List.of())
                .apply(people, StepContext.seeded(1))
                .persons();
        assertThat(joint.count(result)).containsExactly(20, 10, 10, 20);
    }

    private static final Attribute KIND = Attribute.range("kind", 0, 2);
    private static final Attribute HALF = Attribute.range("half", 0, 1);
    private static final Attribute CAR = Attribute.range("car", 0, 1);
    private static final double UNKNOWN = Double.NaN;

    /** The owners among 600, 300 and 100 people of three kinds, each of which lies evenly in two halves. */
    private static double[] owners(double[] byKind, double[] byHalf, boolean shares) {
        Population people = people(
                Levels.of(Attribute.range("zone", 1, 1), 1000, row -> 0),
                Levels.of(KIND, 1000, row -> row < 600 ? 0 : row < 900 ? 1 : 2),
                Levels.of(HALF, 1000, row -> row % 2));
        List<Table> tables = Stream.of(table("kinds", byKind, KIND, CAR), table("halves", byHalf, HALF, CAR))
                .map(table -> new Table(table.name(), HERE, table.dimensions(), table.values(), shares))
                .toList();
        double[] counts = tables.get(0)
                .count(new AttributeFit(Unit.PERSON, CAR, tables, List.of())
                        .apply(people, StepContext.seeded(1))
                        .persons());
        return new double[] {counts[1], counts[3], counts[5]};
    }

    @Test
    void aGroupWithoutARowGetsTheOverallSharesWhenTablesDisagree() {
        double[] shares = {0.7, 0.3, 0.1, 0.9, UNKNOWN, UNKNOWN};
        assertThat(owners(shares, new double[] {0.5, 0.5, 0.3, 0.7}, true)).containsExactly(180, 270, 50);
        double[] counts = {420, 180, 30, 270, UNKNOWN, UNKNOWN};
        assertThat(owners(counts, new double[] {250, 250, 150, 350}, false)).containsExactly(180, 270, 50);
    }

    @Test
    void aGroupWithoutARowGetsWhatAgreeingCountsLeave() {
        double[] counts = {420, 180, 30, 270, UNKNOWN, UNKNOWN};
        assertThat(owners(counts, new double[] {250, 250, 220, 280}, false)).containsExactly(180, 270, 80);
    }

    @Test
    void aTableOfAFewDoesNotSpeakForTheMany() {
        double[] shares = {UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, 0.9, 0.1};
        assertThat(owners(shares, new double[] {0.45, 0.55, 0.45, 0.55}, true)).containsExactly(360, 180, 10);
    }

    /** The count of each level from 0 to 104, given counts in the bands that start at these levels. */
    private static double[] fromBands(String name, int[] starts, double... counts) {
        Attribute years = Attribute.range(name, 0, 104);
        int[] bands = IntStream.range(0, years.size())
                .map(year -> (int) IntStream.of(starts)
                                .filter(start -> start <= year)
                                .count()
                        - 1)
                .toArray();
        List<String> labels =
                IntStream.of(starts).mapToObj(start -> "from " + start).toList();
        Table table =
                new Table("bands", HERE, List.of(new Dimension(name, years, labels, bands, false)), counts, false);
        Population people = people(Levels.of(Attribute.range("zone", 1, 1), (int) table.total(), row -> 0));
        Frame result = new AttributeFit(Unit.PERSON, years, List.of(table), List.of())
                .apply(people, StepContext.seeded(1))
                .persons();
        assertThat(table.count(result)).containsExactly(counts);
        return table("years", new double[years.size()], years).count(result);
    }

    @Test
    void agesFollowACurveAndTheLastBandTapers() {
        double[] ages = fromBands("age", new int[] {0, 15, 25, 45, 65, 85}, 30000, 16000, 24000, 16000, 8000, 900);
        for (int age = 1; age < ages.length; age++) {
            assertThat(ages[age - 1] - ages[age]).as("fall at %d", age).isBetween(-2.0, 60.0);
        }
        assertThat(ages[85]).isGreaterThan(4 * ages[95]);
        assertThat(ages[104]).isLessThan(2);
    }

    @Test
    void aCrowdOfStudentsLeavesChildrenOfEveryAge() {
        double[] ages = fromBands("age", new int[] {0, 15, 25}, 150, 20000, 500);
        assertThat(IntStream.range(0, 15).mapToDouble(age -> ages[age])).allMatch(count -> count >= 4 && count <= 20);
    }

    @Test
    void otherRangesStayEvenWithinABand() {
        double[] hours = fromBands("hours", new int[] {0, 85}, 850, 400);
        IntStream.range(0, hours.length).forEach(hour -> assertThat(hours[hour]).isEqualTo(hour < 85 ? 10 : 20));
    }
}
