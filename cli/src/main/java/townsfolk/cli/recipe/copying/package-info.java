/**
 * Sets a recipe's tables against its sample, and joins rebuilt zones to a population.
 * Read {@link townsfolk.cli.recipe.copying.ControlSpec} first.
 */
@Internal
package townsfolk.cli.recipe.copying;

import townsfolk.core.Internal;
