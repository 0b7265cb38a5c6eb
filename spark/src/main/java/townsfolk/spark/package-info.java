/**
 * Runs a batch on a Spark cluster, one task for each region.
 * Read {@link townsfolk.spark.SparkBackend} first.
 */
package townsfolk.spark;
