/**
 * The terms that counting and matching share: seats, kinds of household, and what one hands to the other.
 * Read {@link townsfolk.households.seating.Seating} first.
 */
@Internal
package townsfolk.households.seating;

import townsfolk.core.Internal;
