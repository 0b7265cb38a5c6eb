/** A recipe from its file to a plan that is ready to run. Read {@link townsfolk.cli.recipe.Plan} first. */
package townsfolk.cli.recipe;
