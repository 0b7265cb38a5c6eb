/** Turns an entry and a sheet into a table in the recipe's vocabulary. Read {@link townsfolk.cli.recipe.tables.Tables} first. */
@Internal
package townsfolk.cli.recipe.tables;

import townsfolk.core.Internal;
