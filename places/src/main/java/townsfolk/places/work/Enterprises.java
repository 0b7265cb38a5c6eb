package townsfolk.places.work;

import java.util.List;
import townsfolk.core.population.Population;
import townsfolk.core.step.StepContext;

/** Where workplaces come from. */
@FunctionalInterface
public interface Enterprises {
    List<Enterprise> found(Population people, StepContext context);
}
