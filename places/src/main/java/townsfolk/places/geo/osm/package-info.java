/**
 * Decodes OpenStreetMap's file formats into nodes, ways and relations. Start with
 * {@link townsfolk.places.geo.osm.OsmElements}.
 */
@Internal
package townsfolk.places.geo.osm;

import townsfolk.core.Internal;
