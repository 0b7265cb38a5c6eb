/**
 * Counts and rates over groupings of attributes, and conditions on them. Start with
 * {@link townsfolk.core.table.Table}.
 */
package townsfolk.core.table;
