/**
 * The Spark runner's settings, the loading of mt-spark, and the serializing of tasks for other machines. It uses none
 * of Spark's classes. Start with {@link bravo.mt.cluster.spark.SparkRunner}.
 */
package bravo.mt.cluster.spark;
