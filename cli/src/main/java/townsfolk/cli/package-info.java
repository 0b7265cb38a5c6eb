/** The commands, which alone print and exit. Read {@link townsfolk.cli.Main} first. */
package townsfolk.cli;
