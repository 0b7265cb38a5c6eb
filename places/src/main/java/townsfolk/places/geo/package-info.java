/**
 * Reads things that have a place, and finds, measures and draws positions among them. Start with
 * {@link townsfolk.places.geo.MapFile}.
 */
package townsfolk.places.geo;
