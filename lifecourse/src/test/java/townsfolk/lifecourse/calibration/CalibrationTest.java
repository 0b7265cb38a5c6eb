package townsfolk.lifecourse.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.step.Findings;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.lifecourse.MadeUp;
import townsfolk.lifecourse.Model;
import townsfolk.lifecourse.Simulation;

class CalibrationTest {
    private static final int YEAR = MadeUp.START + 14;
    private static final List<Prior> PRIORS =
            List.of(new Prior("mode_age_diff", -6, 10), new Prior("basic_male_marriage_prob", 0.02, 1));
    private static final Effort BRIEF = new Effort(3, 5, 0.5, 4, 2);

    private static List<CalibrationTarget> targets;

    @TempDir
    Path folder;

    @BeforeAll
    static void growTheTruth() {
        Model truth = MadeUp.model(20_000, Map.of("mode_age_diff", 6.0, "basic_male_marriage_prob", 0.15));
        Simulation simulation = new Simulation(truth, new RandomStreams(7)).runThrough(YEAR);
        targets = List.of(
                target(simulation, Subject.MARRIAGES, "age_gap", 1),
                target(simulation, Subject.HOUSEHOLDS, "type", 10));
    }

    private static CalibrationTarget target(Simulation simulation, Subject subject, String column, double weight) {
        Frame frame = new Observation(simulation).frame(subject, List.of(column));
        Dimension side = Dimension.of(frame.levels(column).attribute());
        Table empty = new Table(column, new Origin("truth", 0), List.of(side), new double[side.size()], false);
        return new CalibrationTarget(empty.with(empty.count(frame)), YEAR, subject, null, weight);
    }

    private Posterior calibrate(String journalName, int persons, Effort effort, int threads) throws IOException {
        try (Journal journal = Journal.open(folder.resolve(journalName), "test")) {
            return new Calibration(MadeUp.model(persons, Map.of()), PRIORS, targets, effort)
                    .run(
                            journal,
                            new StepContext(new RandomStreams(1), new Findings(), 1, threads),
                            (points, round) -> {});
        }
    }

    @Test
    void recoversTheParametersThatThePopulationWasGrownWith() throws IOException {
        Posterior posterior = calibrate("journal", 3000, new Effort(5, 24, 0.5, 4, 3), 1);
        assertThat(posterior.estimate()[0]).isCloseTo(6, within(1.0));
        assertThat(posterior.estimate()[1]).isCloseTo(0.15, within(0.05));
        assertThat(posterior.fits()).allMatch(fit -> fit.after() < fit.before() / 2);
    }

    @Test
    void threadsChangeNothing() throws IOException {
        assertThat(calibrate("three", 300, BRIEF, 3))
                .usingRecursiveComparison()
                .isEqualTo(calibrate("one", 300, BRIEF, 1));
        assertThat(folder.resolve("three")).hasSameBinaryContentAs(folder.resolve("one"));
    }

    @Test
    void goesOnFromAJournalThatWasCutAnywhere() throws IOException {
        Posterior whole = calibrate("whole", 300, BRIEF, 1);
        byte[] bytes = Files.readAllBytes(folder.resolve("whole"));
        for (int length : new int[] {0, 10, 200, 555, bytes.length - 1}) {
            Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, length));
            assertThat(calibrate("cut", 300, BRIEF, 1).estimate()).isEqualTo(whole.estimate());
            assertThat(folder.resolve("cut")).hasBinaryContent(bytes);
        }
    }

    @Test
    void runsOnRecordAreNotRunAgain() throws IOException {
        for (double result : new double[] {1, 2}) {
            try (Journal journal = Journal.open(folder.resolve("journal"), "test")) {
                assertThat(journal.results("round1", 1, run -> new double[] {result}, StepContext.seeded(1))
                                .get(0))
                        .containsExactly(1);
            }
        }
    }

    @Test
    void refusesTheJournalOfAnotherRecipeAndLeavesItAlone() throws IOException {
        Path file = folder.resolve("journal");
        Journal.open(file, "one").close();
        assertThatThrownBy(() -> Journal.open(file, "two")).hasMessageContaining("another recipe");
        assertThat(file).content().endsWith("one\n");
    }

    @Test
    void theDistanceIsThePapers() {
        Dimension side = Dimension.of(Attribute.range("size", 1, 3));
        Table table =
                new Table("sizes", new Origin("test", 0), List.of(side), new double[] {30, Double.NaN, 10}, false);
        CalibrationTarget target = new CalibrationTarget(table, YEAR, Subject.HOUSEHOLDS, null, 1);
        double[] measured = target.measure(Frame.of(Levels.of(side.attribute(), 3, row -> row)));
        assertThat(target.distance(measured)).isCloseTo(2 * 0.25 * 0.25 / (4 * 0.625), within(1e-12));
    }
}
