/** Gives every household a position. Start with {@link townsfolk.places.homes.Homes}. */
package townsfolk.places.homes;
