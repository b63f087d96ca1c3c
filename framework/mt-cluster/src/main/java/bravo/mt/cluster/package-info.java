/**
 * Connects to a cluster, reads files into shards there, and translates in shards. The <em>driver</em> is the process
 * that the user started; <em>workers</em> run tasks on shards and send blocks of bytes. Start with {@link
 * bravo.mt.cluster.ClusterConnection}.
 */
package bravo.mt.cluster;
