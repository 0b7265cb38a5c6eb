/**
 * Tells what one text means: a number, a mark, a range, a total or a unit. Start with
 * {@link townsfolk.core.read.labels.CellKind}.
 */
@Internal
package townsfolk.core.read.labels;

import townsfolk.core.Internal;
