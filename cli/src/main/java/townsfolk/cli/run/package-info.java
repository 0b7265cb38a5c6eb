/** Carries out a plan and writes its folder. Read {@link townsfolk.cli.run.Run} first. */
package townsfolk.cli.run;
