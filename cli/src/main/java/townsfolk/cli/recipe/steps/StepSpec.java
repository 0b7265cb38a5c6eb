package townsfolk.cli.recipe.steps;

import java.util.List;
import java.util.Map;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Binder;
import townsfolk.cli.recipe.syntax.Node;
import townsfolk.cli.recipe.syntax.OneOf;
import townsfolk.cli.recipe.syntax.Variants;
import townsfolk.cli.recipe.tables.Vocabulary;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;

/** A step as the recipe has it. The record's first key names the kind of step; see {@link Variants}. */
@OneOf(
        noun = "step",
        value = {
            CreateSpec.class,
            LoadSpec.class,
            GrowSpec.class,
            ImputeSpec.class,
            CopySpec.class,
            AddSpec.class,
            HouseholdsSpec.class,
            HomesSpec.class,
            SchoolsSpec.class,
            WorkplacesSpec.class
        })
public interface StepSpec {
    Variants KINDS = Variants.of(StepSpec.class).orElseThrow();

    /** Makes a population rather than changing one. A recipe has one such step, its first. */
    interface First extends StepSpec {}

    /** Makes a population from a sample, which it reads in its own way. */
    interface Sampled extends First {}

    /** Puts people on the map by what they are, so that they must not change afterwards. */
    interface Placing extends StepSpec {}

    /** Reads and checks all that the step needs, tells the plan what it will add, and does no other work. */
    Step prepare(Planning plan);

    /** The attributes that the step adds, so that tables of earlier steps can name them. */
    default List<String> adds() {
        return List.of();
    }

    /** Those of them that it fits to tables, and whose they are. */
    default Map<String, Unit> fits() {
        return Map.of();
    }

    /** Whether it only works a column of households out from their members. */
    default boolean isOfMembers() {
        return false;
    }

    /** If it does, the columns that it reads and that they lack by now. */
    default List<String> lacks(Planning plan) {
        return List.of();
    }

    /** Tells the vocabulary of the new attributes before any step is prepared. */
    default void announce(Vocabulary vocabulary) {
        adds().forEach(vocabulary::expect);
    }

    /** The step's title in progress and timings. It also names the step's random streams. */
    default String title() {
        return Variants.name(getClass());
    }

    Origin origin();

    /** What a step does, such as {@code add age} or {@code households}. */
    static String identity(Node step) {
        String name = Variants.name(KINDS.chosenBy(step));
        return name.equals("add") && Binder.mapping(step, name).entries().get(name) instanceof Node.Scalar subject
                ? name + " " + subject.text()
                : name;
    }
}
