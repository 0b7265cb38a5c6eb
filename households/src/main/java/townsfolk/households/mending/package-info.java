/** Brings a finished population nearer to all its tables at once. Read {@link townsfolk.households.mending.Mending} first. */
@Internal
package townsfolk.households.mending;

import townsfolk.core.Internal;
