package townsfolk.cli.recipe;

import java.util.List;
import townsfolk.core.input.Origin;
import townsfolk.core.step.Step;

/** A step as the recipe has it. The record's first key names the kind of step; see {@link StepKinds}. */
interface StepSpec {
    /** Reads and checks all that the step needs, tells the plan what it will add, and does no other work. */
    Step prepare(Plan plan);

    /** The attributes that the step adds, so that tables of earlier steps can name them. */
    default List<String> adds() {
        return List.of();
    }

    /** Whether the step makes a population rather than changing one. A recipe has one such step, its first. */
    default boolean starts() {
        return false;
    }

    /** The step's title in progress and timings. It also names the step's random streams. */
    default String title() {
        return StepKinds.name(getClass());
    }

    Origin origin();
}
