/**
 * Finds the table in a grid of cells, as rows under named columns. Start with
 * {@link townsfolk.core.read.layout.GridLayout}.
 */
@Internal
package townsfolk.core.read.layout;

import townsfolk.core.Internal;
