/**
 * Decodes GeoJSON, Shapefiles and GeoPackages, zipped or not, into shapes with attributes in the file's own coordinates.
 * Start with {@link townsfolk.places.geo.formats.VectorFile}.
 */
@Internal
package townsfolk.places.geo.formats;

import townsfolk.core.Internal;
