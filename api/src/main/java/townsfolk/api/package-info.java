/** townsfolk for Java programs. {@link townsfolk.api.Synthesis} is all of it. */
package townsfolk.api;
