/**
 * The people, houses and history of one run, which events change and snapshots copy. Start with
 * {@link townsfolk.lifecourse.world.World}.
 */
@Internal
package townsfolk.lifecourse.world;

import townsfolk.core.Internal;
