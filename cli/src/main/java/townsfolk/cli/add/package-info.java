/**
 * What {@code townsfolk add} does around its one step: it reads anybody's population, and writes it out again with the
 * new column. Read {@link townsfolk.cli.add.AddStart} first.
 */
@townsfolk.core.Internal
package townsfolk.cli.add;
