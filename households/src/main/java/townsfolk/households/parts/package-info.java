/** Cuts a large region into parts that are housed apart, and joins them again. Read {@link Division} first. */
@Internal
package townsfolk.households.parts;

import townsfolk.core.Internal;
