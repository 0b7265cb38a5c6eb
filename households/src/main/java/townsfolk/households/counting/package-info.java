/**
 * Counts the households of each kind in each zone, and gives everyone a seat in one.
 * Read {@link townsfolk.households.counting.EntropyCounting} first.
 */
@Internal
package townsfolk.households.counting;

import townsfolk.core.Internal;
