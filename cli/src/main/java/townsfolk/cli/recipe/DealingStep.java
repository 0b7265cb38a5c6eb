package townsfolk.cli.recipe;

import java.util.List;
import townsfolk.cli.recipe.steps.AddSpec;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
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
        List<Dealing.Distinction> others = plan.planning().kept().stream()
                .map(kept -> new Dealing.Distinction(kept.unit(), kept.sides()))
                .filter(other -> other.sides().stream().map(Dimension::name).noneMatch(answers(other.unit())::contains))
                .toList();
        return Dealing.apply(mending, people, column, likenesses(), others, context);
    }

    private List<Target> likenesses() {
        return plan.planning()
                .binding()
                .flatMap(claim -> answers(claim.target().unit()).stream()
                        .filter(answer -> tells(claim, answer))
                        .map(answer ->
                                new Target(claim.target().unit(), claim.target().table(), answer)))
                .toList();
    }

    /** Shares or a pattern of something else, given this column, do not say how common its answers are. */
    private static boolean tells(Claim claim, String answer) {
        Table table = claim.target().table();
        return table.names().contains(answer)
                && (claim.subjects().isEmpty()
                        || claim.subjects().contains(answer)
                        || !(table.shares() || claim.pattern()));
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
