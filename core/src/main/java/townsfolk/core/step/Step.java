package townsfolk.core.step;

import townsfolk.core.population.Population;

/** One stage of a recipe. Its input has been checked before it runs. */
@FunctionalInterface
public interface Step {
    Population apply(Population people, StepContext context);
}
