package townsfolk.cli.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import townsfolk.cli.files.Formulas;
import townsfolk.cli.recipe.Aligned;
import townsfolk.cli.recipe.OutputSpec;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.report.Assessment;
import townsfolk.core.Internal;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.step.Findings;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.step.StepContext;

/**
 * A plan that has been carried out.
 *
 * @param seconds how long each step took
 */
public record Run(
        Plan plan,
        Run.Settings settings,
        Population people,
        Findings findings,
        Map<String, Double> seconds,
        @Internal Assessment assessment) {
    @Internal
    public Run {}

    /** Recounts every table and rule from the finished population, which adds its misses to the findings. */
    public Run(Plan plan, Settings settings, Population people, Findings findings, Map<String, Double> seconds) {
        this(plan, settings, people, findings, seconds, Assessment.of(plan, people, findings, settings.fraction));
    }

    /**
     * How to run a plan.
     *
     * @param strict whether a warning is an error
     */
    public record Settings(long seed, double fraction, int threads, boolean strict) {}

    /** How good the population is. */
    public Assessment assess() {
        return assessment;
    }

    /** Runs the steps, telling {@code progress} the title of each as it starts. */
    public static Run of(Plan plan, Settings asked, Consumer<String> progress) {
        Settings settings = new Settings(asked.seed, plan.fraction(asked.fraction), asked.threads, asked.strict);
        Findings findings = plan.findings().copy();
        if (settings.fraction < asked.fraction && asked.fraction < 1) {
            findings.warn("A fraction of " + asked.fraction + " was asked for, but the loaded population is only "
                    + settings.fraction + " of the real one. All of it is kept, so the fraction stays "
                    + settings.fraction + ".");
        }
        Population people = Population.of(plan.zone(), plan.recipe().traits(), new Frame(0, List.of()));
        Map<String, Double> seconds = new LinkedHashMap<>();
        for (Plan.Stage stage : plan.stages()) {
            progress.accept(stage.title());
            long start = System.nanoTime();
            RandomStreams random = new RandomStreams(settings.seed).child(stage.title());
            people = stage.step().apply(people, new StepContext(random, findings, settings.fraction, settings.threads));
            seconds.merge(stage.title(), Math.round((System.nanoTime() - start) / 1e6) / 1e3, Double::sum);
            if (settings.strict) {
                findings.failOnWarnings();
            }
        }
        Formulas.warning(people).ifPresent(findings::warn);
        for (OutputSpec output : plan.recipe().outputs()) {
            output.warnings(people).forEach(findings::warn);
        }
        Assessment assessment =
                Assessment.of(plan, new Aligned(people), findings, settings.fraction, false, settings.threads);
        Run run = new Run(plan, settings, plan.sampling().finish(people, findings), findings, seconds, assessment);
        if (settings.strict) {
            findings.failOnWarnings();
        }
        return run;
    }
}
