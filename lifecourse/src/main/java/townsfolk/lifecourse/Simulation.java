package townsfolk.lifecourse;

import java.util.List;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.step.RandomStreams;

/** One run of the model of Gostoli, Hinsch and Silverman (2023), in monthly steps. */
public final class Simulation {
    final World world;
    private final List<Event> month;

    /** Makes the starting population. The model's rates should reach the last year: see {@link Model#through}. */
    public Simulation(Model model, RandomStreams streams) {
        world = new World(model, streams);
        new Founders(world).settle();
        month = List.of(
                new Ageing(world),
                () -> world.census.advance(world),
                new Deaths(world),
                new Adoption(world),
                new Births(world),
                new CareNeed(world),
                new MovingOut(world),
                new Divorce(world),
                new Marriage(world));
    }

    /** Runs on to the end of December of a year. */
    public Simulation runThrough(int year) {
        while (world.year() < year) {
            world.history.openYear();
            for (int i = 0; i < 12; i++) {
                world.now++;
                month.forEach(Event::happen);
            }
            world.history.closeYear(world.year(), world.model.persons());
        }
        return this;
    }

    /** The living and their households. Looking never changes what follows. */
    public Population population() {
        return new Snapshot(world).population();
    }

    /** The births of the year last completed, by what the mother was then. */
    public Frame births() {
        return world.history.births();
    }

    /** The marriages of the year last completed. */
    public Frame marriages() {
        return world.history.marriages();
    }
}
