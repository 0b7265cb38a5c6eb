/**
 * Puts everyone in a household, by counting households and then matching their members.
 * Read {@link townsfolk.households.Housing} first.
 */
package townsfolk.households;
