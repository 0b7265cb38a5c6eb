/**
 * A sample of real households, and how it is weighted and copied to meet tables.
 * Read {@link townsfolk.households.sample.Sample} first.
 */
@Internal
package townsfolk.households.sample;

import townsfolk.core.Internal;
