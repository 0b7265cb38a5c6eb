/**
 * Decodes the bytes of each file format into a grid of cells or a cube. Start with
 * {@link townsfolk.core.read.formats.FormatReader}.
 */
@Internal
package townsfolk.core.read.formats;

import townsfolk.core.Internal;
