package townsfolk.households.mending;

import java.util.List;
import java.util.function.Function;
import townsfolk.core.population.Population;
import townsfolk.core.step.StepContext;

/** Changes some part of a population towards goals, which it may ask for again as the population changes. */
public interface Mender {
    Population apply(Population given, Function<Population, List<Goal>> goals, StepContext context);
}
