package townsfolk.lifecourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static townsfolk.lifecourse.MadeUp.resident;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import townsfolk.core.input.Origin;
import townsfolk.lifecourse.MadeUp.Scene;
import townsfolk.lifecourse.rates.Bias;
import townsfolk.lifecourse.world.Group;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.World;

class FormulasTest {
    private final Scene scene = MadeUp.empty(Map.of("wage_var", 0.0, "final_wage_log_sd.0", 0.0));
    private final World world = scene.world();
    private final WorkingLife work = new WorkingLife(world, scene.given());

    @Test
    void aWageNearsItsFinalLevelAndLeaveEarnsNoExperience() {
        Person worker = resident(scene, true, 30, 0);
        assertThat(work.income(worker)).isCloseTo(6 * 40, within(1e-9));
        worker.career.takeLeave(world.now, 9);
        world.now += 39;
        double last = Math.exp(2.5);
        double wage = last * Math.pow(6 / last, Math.exp(-1));
        assertThat(work.income(worker)).isCloseTo(wage * 40, within(1e-3));
        worker.careNeed = 1;
        assertThat(work.income(worker)).isCloseTo(wage * 20, within(1e-3));
    }

    @Test
    void aPensionIsTheLastIncomeTimesTheShareOfContributions() {
        Person worker = resident(scene, true, 30, 0);
        world.now += 210;
        double last = work.income(worker);
        work.retire(worker, world.now);
        world.now += 100;
        assertThat(work.income(worker)).isCloseTo(last / 2, within(1e-9));
    }

    @Test
    void studyDependsOnIncomeAndTheParentsClass() {
        Person mother = resident(scene, true, 45, 0);
        Person student = MadeUp.child(scene, 16, mother, null, mother);
        student.parentalClass = 1;
        // A wage of 240 is forgone, and the household has 120 a head.
        double expected = 51 / (Math.exp(0.1 * 2) + 50) * Math.exp(4) / (Math.exp(4) + 4);
        assertThat(work.chanceOfStudy(student)).isCloseTo(expected, within(1e-12));
        mother.careNeed = 3;
        assertThat(work.chanceOfStudy(student)).isZero();
    }

    @Test
    void aBiasKeepsTheAverage() {
        Bias bias = new Bias(0.5, new int[] {1, 0, 4});
        assertThat(new double[] {bias.at(0), bias.at(1), bias.at(2)}).containsExactly(2.5, 1.25, 0.625);
    }

    @Test
    void thinningGivesEveryoneTheirOwnChance() {
        List<Person> men = Stream.of(60, 60, 60, 30, 30, 5)
                .map(age -> resident(scene, false, age, 0))
                .toList();
        world.census.update(world);
        double[] chances = {0.3, 0, 0.01, 1, 0.5, 0.001};
        double[] shares = new double[men.size()];
        for (int i = 0; i < 50_000; i++) {
            world.census
                    .of(Group.MEN)
                    .draw(age -> age == 30 ? 1 : age / 200.0, man -> chances[man.id], world.random)
                    .forEach(man -> shares[man.id] += 1 / 50_000.0);
        }
        for (int man = 0; man < chances.length; man++) {
            assertThat(shares[man])
                    .isCloseTo(chances[man], within(1e-9 + 4 * Math.sqrt(chances[man] * (1 - chances[man]) / 50_000)));
        }
    }

    @Test
    void leeCarterCarriesOnEachAgesShareOfTheCommonDrift() {
        double[] k = {3, 2.5, 0.5, 0, -1};
        double[] b = {0.04, 0.02, 0.001};
        double[][] known = new double[4][k.length];
        for (int age = 0; age < b.length; age++) {
            for (int year = 0; year < k.length; year++) {
                known[age][year] = Math.exp(-4 + age + b[age] * k[year]);
            }
        }
        RateTable extended = new RateTable(0, 2000, known).through(2014);
        for (int age = 0; age < b.length; age++) {
            assertThat(extended.at(age, 2002)).isEqualTo(known[age][2]);
            assertThat(extended.at(age, 2014)).isCloseTo(Math.exp(-4 + age + b[age] * -11), within(1e-12));
        }
        assertThat(extended.at(3, 2014)).isZero();
    }

    @Test
    void projectedMortalityNeitherRisesNorPlungesAndFertilityStays() {
        RateTable table = new RateTable(0, 2019, new double[][] {{0.01, 0.012}, {0.1, 0.05}});
        VitalRates rates = new VitalRates(table, table, table, null, null, null).through(2030);
        assertThat(rates.maleMortality().at(0, 2030)).isEqualTo(0.012);
        assertThat(rates.maleMortality().at(1, 2030)).isCloseTo(0.05 * Math.pow(0.95, 10), within(1e-12));
        assertThat(rates.fertility().total(2030)).isCloseTo(0.062, within(1e-12));
    }

    @Test
    void lifeExpectancyAtAConstantRateIsItsInverse() {
        assertThat(MadeUp.constant(0, 0.1).lifeExpectancy(2000)).isCloseTo(10, within(0.01));
    }

    @Test
    void careNeedAtRetirementLeavesThePensionWhole() {
        WorkingLife halved = new WorkingLife(
                world,
                MadeUp.empty(Map.of("wage_var", 0.0, "pension_share", 0.5)).given());
        Person worker = resident(scene, true, 30, 0);
        world.now += 420;
        double fullTime = halved.income(worker);
        worker.careNeed = 4;
        assertThat(halved.income(worker)).isZero();
        halved.retire(worker, world.now);
        assertThat(halved.income(worker)).isCloseTo(fullTime / 2, within(1e-9));
    }

    @Test
    void parametersAreCheckedByName() {
        NamedParameters parameters = new NamedParameters(Parameters.DEFAULT);
        Origin origin = new Origin("fit.csv", 3);
        parameters.check(origin);
        assertThatThrownBy(() -> parameters.set("move_out_prop", 0.1, origin))
                .hasMessageContaining("Did you mean \"move_out_prob\"?");
        assertThatThrownBy(() -> parameters.set("move_out_prob", 2, origin))
                .hasMessage("fit.csv:3: move_out_prob is 2, but must be from 0 to 1.");
        assertThatThrownBy(() -> parameters.set("working_age", 20, origin)).hasMessageContaining("working_age.0");
    }
}
