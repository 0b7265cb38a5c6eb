/**
 * Decides who lives with whom, once households are counted and people have their seats.
 * Read {@link townsfolk.households.matching.Matching} first.
 */
@Internal
package townsfolk.households.matching;

import townsfolk.core.Internal;
