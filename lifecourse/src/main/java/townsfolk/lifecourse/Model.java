package townsfolk.lifecourse;

import java.util.List;
import townsfolk.core.population.Plausibility;
import townsfolk.core.step.RandomStreams;
import townsfolk.lifecourse.world.HousingStock.Cell;
import townsfolk.lifecourse.world.HousingStock.Country;
import townsfolk.lifecourse.world.World;

/**
 * Everything that a run follows from, besides its seed.
 *
 * @param persons how many people there are at the start
 * @param start the first year, which is simulated from January
 */
public record Model(
        int persons,
        int start,
        StartingAges ages,
        TownMap map,
        VitalRates rates,
        Parameters parameters,
        Plausibility plausibility) {

    public Model with(Parameters others) {
        return new Model(persons, start, ages, map, rates, others, plausibility);
    }

    /** A run of one person that has not begun, which shows what columns there are. */
    public Simulation sample() {
        return new Simulation(startingWith(1), new RandomStreams(0));
    }

    public Model startingWith(int people) {
        return new Model(people, start, ages, map, rates, parameters, plausibility);
    }

    /** This model with rates for every year up to this one. */
    public Model through(int year) {
        return new Model(persons, start, ages, map, rates.through(year), parameters, plausibility);
    }

    /** The map with its houses, and nobody in them yet. */
    World emptyWorld(RandomStreams streams) {
        List<Cell> towns = map.towns().stream()
                .map(town -> new Cell(town.name(), town.row(), town.column(), town.density()))
                .toList();
        Country country = new Country(towns, map.rows() + map.columns(), persons * parameters.housesPerPerson());
        World.Ages limits = new World.Ages(
                parameters.minPregnancyAge(),
                parameters.maxPregnancyAge(),
                parameters.ageOfAdulthood(),
                parameters.ageOfIndependence(),
                plausibility);
        return new World(start, limits, country, streams);
    }
}
