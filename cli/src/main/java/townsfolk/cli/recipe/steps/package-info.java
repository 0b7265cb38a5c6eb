/** One record for each kind of step, with what only it needs. Read {@link townsfolk.cli.recipe.steps.StepSpec} first. */
@Internal
package townsfolk.cli.recipe.steps;

import townsfolk.core.Internal;
