/**
 * Reads the files of a sample into the recipe's vocabulary.
 * Read {@link townsfolk.cli.recipe.sample.SampleReader} first.
 */
@Internal
package townsfolk.cli.recipe.sample;

import townsfolk.core.Internal;
