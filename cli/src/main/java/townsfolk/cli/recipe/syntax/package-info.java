/** Turns YAML or JSON into nodes, and nodes into records. Read {@link townsfolk.cli.recipe.syntax.Binder} first. */
@Internal
package townsfolk.cli.recipe.syntax;

import townsfolk.core.Internal;
