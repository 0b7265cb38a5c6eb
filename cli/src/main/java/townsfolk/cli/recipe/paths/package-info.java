/** Gives headings and labels that are paths their meaning in a table entry. Read {@link townsfolk.cli.recipe.paths.Hierarchy} first. */
@Internal
package townsfolk.cli.recipe.paths;

import townsfolk.core.Internal;
