/** Runs tasks on Apache Spark. Spark is no module, so this package lives with it on a class path of their own. */
@org.jspecify.annotations.NullMarked
package bravo.mt.spark;
