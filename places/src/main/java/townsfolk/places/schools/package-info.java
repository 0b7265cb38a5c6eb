/** Gives pupils a school near their home. Start with {@link townsfolk.places.schools.Schools}. */
package townsfolk.places.schools;
