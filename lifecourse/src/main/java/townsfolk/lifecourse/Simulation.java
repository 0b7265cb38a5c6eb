package townsfolk.lifecourse;

import java.util.List;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.step.RandomStreams;
import townsfolk.lifecourse.world.Snapshot;
import townsfolk.lifecourse.world.World;

/** One run of the model of Gostoli, Hinsch and Silverman (2023), in monthly steps. */
public final class Simulation {
    final World world;
    private final int founders;
    private final WorkingLife work;
    private final List<Runnable> month;

    /** Makes the starting population. The model's rates should reach the last year: see {@link Model#through}. */
    public Simulation(Model model, RandomStreams streams) {
        founders = model.persons();
        Parameters given = model.parameters();
        world = model.emptyWorld(streams);
        work = new WorkingLife(world, given);
        new Founders(world, given).settle(founders, model.ages());
        month = List.of(
                new Ageing(world, given, work)::happen,
                () -> world.census.advance(world),
                new Deaths(world, given, model.rates())::happen,
                new Adoption(world)::happen,
                new Births(world, given, model.rates())::happen,
                new CareNeed(world, given)::happen,
                new MovingOut(world, given)::happen,
                new Divorce(world, given, work)::happen,
                new Marriage(world, given, new BrideChoice(world, given))::happen);
    }

    /** Runs on to the end of December of a year. */
    public Simulation runThrough(int year) {
        while (world.year() < year) {
            world.history.openYear();
            for (int i = 0; i < 12; i++) {
                world.now++;
                month.forEach(Runnable::run);
            }
            world.history.closeYear(world.year(), founders);
        }
        return this;
    }

    /** The living and their households. Looking never changes what follows. */
    public Population population() {
        return new Snapshot(world, work::income).population();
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
