/** What a step may ask for while it is prepared. Read {@link townsfolk.cli.recipe.context.Planning} first. */
@Internal
package townsfolk.cli.recipe.context;

import townsfolk.core.Internal;
