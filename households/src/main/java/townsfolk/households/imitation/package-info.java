/**
 * Makes a population resemble a sample in all that its tables leave open, without copying a record.
 * Read {@link townsfolk.households.imitation.Imitation} first.
 */
@Internal
package townsfolk.households.imitation;

import townsfolk.core.Internal;
