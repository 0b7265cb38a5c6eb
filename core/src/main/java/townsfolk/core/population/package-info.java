/** Persons and households, held as columns of level codes. Start with {@link townsfolk.core.population.Population}. */
package townsfolk.core.population;
