/** Founds enterprises and gives workers a workplace. Start with {@link townsfolk.places.work.Workplaces}. */
package townsfolk.places.work;
