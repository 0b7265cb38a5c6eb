/**
 * Finds the definition of a coordinate system from its EPSG code or its well-known text. Start with
 * {@link townsfolk.places.geo.crs.Definitions}.
 */
@Internal
package townsfolk.places.geo.crs;

import townsfolk.core.Internal;
