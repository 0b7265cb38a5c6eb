package townsfolk.cli.recipe.context;

import java.util.List;
import java.util.stream.Stream;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.households.imitation.Imitation;
import townsfolk.households.imitation.Imitation.Moves;
import townsfolk.households.mending.Mending;
import townsfolk.households.sample.Sample;

/** Makes a population like the recipe's sample, and keeps its tables and rules as they are. */
public record ImitatingStep(Planning plan, Mending mending, Moves moves) implements Step {
    public static final String TITLE = "imitate";

    /** Reads the sample once all steps are known, and says what it cannot shape. */
    public static void prepare(Planning plan, List<ImitatingStep> steps) {
        Origin origin = plan.sampling().spec().orElseThrow().origin();
        if (!plan.together().isOn()) {
            throw origin.error("imitating a sample moves values between people once they are all there, so it needs"
                    + " together: true. To copy it, start with a copy step.");
        }
        Sample sample = plan.sample().orElseThrow();
        Traits traits = sample.people().traits();
        List<String> own = List.of(traits.age(), traits.sex());
        List<String> drawn = steps.stream()
                .flatMap(step -> step.mending.free().values().stream().flatMap(List::stream))
                .filter(name -> !own.contains(name))
                .sorted()
                .toList();
        List<String> lacking = Stream.concat(own.stream(), drawn.stream())
                .filter(name -> !sample.knows(name))
                .toList();
        String advice = lacking.isEmpty()
                ? ""
                : " It has no " + Labels.list(lacking) + ". Name any such column under the sample's columns.";
        boolean houses = sample.hasHouseholds() && steps.stream().anyMatch(step -> step.moves != Moves.NOBODY);
        if (houses && !sample.hasRoles()) {
            plan.findings()
                    .note(
                            "The sample does not say who is who, so it shapes no roles or types of household. Name any such column under the sample's relationship.");
        }
        if (!houses && drawn.stream().noneMatch(sample::knows)) {
            plan.findings()
                    .warn(origin + ": the sample shows nothing that a step leaves open, so it is not imitated."
                            + advice);
        } else if (!lacking.isEmpty()) {
            plan.findings().note("The sample is imitated in part." + advice);
        }
    }

    @Override
    public Population apply(Population people, StepContext context) {
        return new Imitation(plan.sampling().imitated().orElseThrow(), mending, moves)
                .apply(people, plan.kept(), context);
    }
}
