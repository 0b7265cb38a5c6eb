package townsfolk.households.imitation;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Derived;

/**
 * One parcel, with all that a search in it needs.
 *
 * @param derived reads the parcel's columns as they are at each moment
 * @param sweeps how many times a search offers each row
 */
record Bench(
        Kinfolk kin, Derived derived, Lessons lessons, List<Kept> tables, int sweeps, UniformRandomProvider random) {}
