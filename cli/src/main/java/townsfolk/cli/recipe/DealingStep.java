package townsfolk.cli.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import townsfolk.cli.recipe.steps.AddSpec;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.core.step.Target;
import townsfolk.households.mending.Dealing;
import townsfolk.households.mending.Mending;

/**
 * Makes kin as alike in one column as a plan assumes or its tables count, as soon as people have it and are housed.
 *
 * @param mending what is free to change at that point
 */
record DealingStep(Plan plan, Mending mending, String column) implements Step {
    String title() {
        return "resemble in " + column;
    }

    /** Ages and sexes tell who is who, so only mending may move them. */
    boolean isNeeded() {
        Traits traits = plan.recipe().traits();
        return !column.equals(traits.age())
                && !column.equals(traits.sex())
                && !likenesses().isEmpty();
    }

    @Override
    public Population apply(Population people, StepContext context) {
        List<Dealing.Distinction> others = new ArrayList<>();
        binding().forEach(target -> others.add(new Dealing.Distinction(target.unit(), target.table().dimensions())));
        plan.rules().forEach(rule -> others.add(new Dealing.Distinction(rule.unit(), rule.never().dimensions())));
        others.removeIf(other -> other.sides().stream().anyMatch(side -> answers(other.unit()).contains(side.name())));
        return Dealing.apply(mending, people, column, likenesses(), others, context);
    }

    private Stream<Target> binding() {
        return plan.claims().stream()
                .filter(claim -> claim.standing() != Claim.Standing.HELD_OUT)
                .map(Claim::target);
    }

    private List<Target> likenesses() {
        return binding()
                .flatMap(target -> answers(target.unit()).stream()
                        .filter(target.table().names()::contains)
                        .map(answer -> new Target(target.unit(), target.table(), answer)))
                .toList();
    }

    /** The columns that say whether kin, or the members of a household, are alike in this one. */
    private List<String> answers(Unit unit) {
        if (unit == Unit.PERSON) {
            return List.of(Derived.likeKin(column).name());
        }
        List<String> alike = plan.recipe().steps().stream()
                .filter(step -> step instanceof AddSpec add && add.alike() != null)
                .flatMap(step -> step.adds().stream())
                .toList();
        return mending.formulas().stream()
                .filter(formula -> formula.reads().equals(List.of(column)))
                .map(formula -> formula.attribute().name())
                .filter(alike::contains)
                .toList();
    }
}
