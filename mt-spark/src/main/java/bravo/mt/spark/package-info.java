/**
 * Runs tasks on Apache Spark. Spark is no Java module, so this package is loaded with it on a class path of their own.
 * Start with {@link bravo.mt.spark.SparkConnector}, and then {@code SparkShards}.
 */
@org.jspecify.annotations.NullMarked
package bravo.mt.spark;
