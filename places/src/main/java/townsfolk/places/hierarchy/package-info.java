/** Takes counts from larger areas down to their parts. Start with {@link townsfolk.places.hierarchy.Split}. */
package townsfolk.places.hierarchy;
