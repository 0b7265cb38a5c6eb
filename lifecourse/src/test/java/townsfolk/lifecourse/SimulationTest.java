package townsfolk.lifecourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.step.StepContext;
import townsfolk.lifecourse.world.Insides;
import townsfolk.lifecourse.world.Kin;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.World;

class SimulationTest {
    private static final Map<String, Double> EVEN_MORTALITY = Map.of(
            "fertility_bias",
            1.2,
            "prev_child_fert_bias",
            0.5,
            "male_mortality_bias",
            1.0,
            "female_mortality_bias",
            1.0);

    @Property(seed = "1", tries = 25)
    void everyYearIsConsistent(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 400) int persons,
            @ForAll @DoubleRange(max = 1) double together,
            @ForAll @DoubleRange(max = 1) double existing,
            @ForAll @DoubleRange(max = 0.5) double divorce,
            @ForAll @DoubleRange(max = 0.3) double ageWeight) {
        Map<String, Double> changes = Map.of(
                "prob_apart_will_move_together", together,
                "couples_move_to_existing_household", existing,
                "basic_divorce_rate", divorce,
                "male_older_factor", ageWeight,
                "male_younger_factor", ageWeight,
                "move_out_prob", divorce / 5,
                "houses_per_person", existing);
        Simulation simulation = new Simulation(MadeUp.model(persons, changes), new RandomStreams(seed));
        for (int year = MadeUp.START; year < MadeUp.START + 90; year += 3) {
            World world = simulation.runThrough(year).world;
            world.living().forEach(person -> checkLinks(person, world));
            Insides.checkCensus(world);
        }
    }

    private static void checkLinks(Person person, World world) {
        assertThat(person.age).isEqualTo((world.now - person.born) / 12);
        assertThat(person.home().members.contains(person)).isTrue();
        assertThat(person.wardsAtHome().size()).isEqualTo(person.wards);
        assertThat(Kin.parents(person)
                        .allMatch(parent -> Plausibility.DEFAULT.allowsParent(
                                (world.now - parent.born) / 12, parent.female, person.age)))
                .isTrue();
        Person partner = person.partner;
        if (partner != null) {
            assertThat(partner.partner).isSameAs(person);
            assertThat(partner.isAlive() && partner.female != person.female && person.age >= 16)
                    .isTrue();
            assertThat(Kin.parents(person).noneMatch(partner::isBornTo) && !person.isBornTo(partner))
                    .isTrue();
        }
        if (person.age < 16 && !world.orphans.contains(person)) {
            assertThat(person.dependent && person.guardian.isAlive()).isTrue();
            assertThat(person.guardian.house).isSameAs(person.house);
        }
    }

    @Test
    void birthsAndDeathsFollowTheTables() {
        Simulation simulation = new Simulation(MadeUp.model(30_000, EVEN_MORTALITY), new RandomStreams(1));
        double births = 0;
        double deaths = 0;
        for (int year = MadeUp.START; year < MadeUp.START + 10; year++) {
            for (Person person : simulation.world.living()) {
                births += person.female && person.age / 20 == 1 ? MadeUp.FERTILITY : 0;
                deaths += 1 - Math.exp(-MadeUp.mortality(person.age) * Math.exp(0.5 / 13));
            }
            simulation.runThrough(year);
        }
        assertThat(total(simulation, "births") / births).isCloseTo(1, within(0.05));
        assertThat(total(simulation, "deaths") / deaths).isCloseTo(1, within(0.05));
        assertThat(simulation.world.living())
                .hasSize((int) (30_000 + total(simulation, "births") - total(simulation, "deaths")));
    }

    @Test
    void crudeRatesHoldBeforeTheTablesBegin() {
        Model plain = MadeUp.model(30_000, EVEN_MORTALITY);
        VitalRates rates = new VitalRates(
                plain.rates().fertility(),
                plain.rates().maleMortality(),
                plain.rates().femaleMortality(),
                MadeUp.constant(0, 0.02),
                MadeUp.constant(0, 0.02),
                MadeUp.constant(0, 0.1));
        Model early =
                new Model(30_000, 1900, plain.ages(), plain.map(), rates, plain.parameters(), plain.plausibility());
        Simulation simulation = new Simulation(early, new RandomStreams(1)).runThrough(1909);
        assertThat(total(simulation, "births")).isCloseTo(6000, within(250.0));
        assertThat(total(simulation, "deaths")).isCloseTo(6000, within(250.0));
        long infants = simulation.world.everyone.stream()
                .filter(person -> !person.isAlive() && person.age == 0)
                .count();
        assertThat(infants / 6000.0).isCloseTo(0.09, within(0.015));
    }

    private static double total(Simulation simulation, String name) {
        Numbers column = (Numbers) simulation.world.history.series().find(name).orElseThrow();
        return IntStream.range(0, column.size()).mapToDouble(column::value).sum();
    }

    @Test
    void anEarlierYearIsWhatAShorterRunGivesAndChangesNothingLater() {
        Population both = grow(2020, 2040);
        assertThat(text(both.lists().get("2020/persons")))
                .isEqualTo(text(grow(2020).withIds(Unit.PERSON)));
        assertThat(text(both.withIds(Unit.PERSON))).isEqualTo(text(grow(2040).withIds(Unit.PERSON)));
    }

    @Test
    void everyRelativeIsAliveOrListedAsDeceased() {
        Population people = grow(2080);
        Set<String> dead = Set.copyOf(texts(people.lists().get("deceased"), "person_id"));
        Set<String> relatives = new HashSet<>(texts(people.lists().get("kinship"), "relative_id"));
        assertThat(relatives).containsAnyElementsOf(dead);
        relatives.removeAll(dead);
        assertThat(Set.copyOf(texts(people.persons(), "person_id")))
                .containsAll(relatives)
                .doesNotContainAnyElementsOf(dead);
    }

    @Test
    void theFewVeryOldFoundersAreNotEveryonesMothers() {
        Model plain = MadeUp.model(20_000, Map.of());
        double[] steep =
                IntStream.range(0, 100).mapToDouble(age -> age < 65 ? 1 : 0.005).toArray();
        Model model = new Model(
                20_000,
                MadeUp.START,
                new StartingAges(steep, steep),
                plain.map(),
                plain.rates(),
                plain.parameters(),
                plain.plausibility());
        List<Person> founders = new Simulation(model, new RandomStreams(1)).world.everyone;
        assertThat(founders.stream().filter(person -> person.female && person.age >= 65))
                .extracting(woman -> woman.children.size())
                .allMatch(children -> children < 12);
        assertThat(founders).allMatch(person -> person.age >= 18 || person.mother != null);
        assertThat(founders).allMatch(person -> IntStream.range(1, person.children.size())
                .allMatch(i -> person.children.get(i).born - person.children.get(i - 1).born >= 12));
    }

    @Test
    void familySizeFollowsItsParametersAndTheBirthsRemain() {
        List<Integer> plain = familySizes(Map.of());
        List<Integer> fewerMothers = familySizes(Map.of("childless_share", 0.3));
        assertThat(Collections.frequency(plain, 0) / (double) plain.size()).isLessThan(0.15);
        assertThat(Collections.frequency(fewerMothers, 0) / (double) fewerMothers.size())
                .isBetween(0.28, 0.38);
        assertThat(fewerMothers.stream().mapToInt(size -> size).average().orElseThrow())
                .isCloseTo(20 * MadeUp.FERTILITY, within(0.15));
        assertThat(familySizes(Map.of("fertility_by_children.3", 0.0)))
                .contains(3)
                .allMatch(size -> size <= 3);
    }

    /** Those of the women who have lived all their fertile years within the run. */
    private static List<Integer> familySizes(Map<String, Double> changes) {
        Frame persons = new Simulation(MadeUp.model(8000, changes), new RandomStreams(1))
                .runThrough(MadeUp.START + 45)
                .population()
                .persons();
        return IntStream.range(0, persons.size())
                .filter(row -> persons.levels("sex").text(row).equals("female")
                        && persons.levels("age").code(row) / 20 == 2)
                .mapToObj(persons.levels("children_born")::code)
                .toList();
    }

    @Test
    void warnsOfAProjectionThatIsHardToBelieve() {
        Model plain = MadeUp.model(50, Map.of());
        RateTable falling = new RateTable(
                0,
                MadeUp.START - 1,
                IntStream.range(0, 100)
                        .mapToObj(age -> new double[] {1.1 * MadeUp.mortality(age), MadeUp.mortality(age)})
                        .toArray(double[][]::new));
        VitalRates rates =
                new VitalRates(plain.rates().fertility(), falling, plain.rates().femaleMortality(), null, null, null);
        StepContext context = StepContext.seeded(1);
        new Growth(
                        new Model(
                                50,
                                MadeUp.START,
                                plain.ages(),
                                plain.map(),
                                rates,
                                plain.parameters(),
                                plain.plausibility()),
                        List.of(2030))
                .apply(null, context);
        assertThat(context.findings().warnings())
                .singleElement()
                .asString()
                .contains("Male mortality after 2000", "hard to believe");
    }

    @Test
    void warnsWhenNobodyIsLeft() {
        StepContext context = StepContext.seeded(1);
        Population people = new Growth(MadeUp.model(1, Map.of()), List.of(2130)).apply(null, context);
        assertThat(people.persons().size()).isZero();
        assertThat(context.findings().warnings()).singleElement().asString().contains("died out");
    }

    private static Population grow(Integer... years) {
        return new Growth(MadeUp.model(500, Map.of()), List.of(years)).apply(null, StepContext.seeded(1));
    }

    private static List<List<String>> text(Frame frame) {
        return frame.names().stream().map(name -> texts(frame, name)).toList();
    }

    private static List<String> texts(Frame frame, String name) {
        return IntStream.range(0, frame.size())
                .mapToObj(frame.find(name).orElseThrow()::text)
                .toList();
    }
}
