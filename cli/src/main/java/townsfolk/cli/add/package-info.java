/**
 * What {@code townsfolk add} does around its one step: it reads anybody's population, and writes it out again with the
 * new column. Its advice on options serves fit and validate too.
 * Read {@link townsfolk.cli.add.AddStart} first.
 */
@townsfolk.core.Internal
package townsfolk.cli.add;
