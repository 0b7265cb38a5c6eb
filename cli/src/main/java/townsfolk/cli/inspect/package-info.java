/**
 * Says what a table file holds, and suggests its entry in a recipe.
 * Read {@link townsfolk.cli.inspect.Inspection} first.
 */
package townsfolk.cli.inspect;
