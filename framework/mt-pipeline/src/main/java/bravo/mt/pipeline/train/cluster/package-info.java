/**
 * Does the training steps on a cluster, with the corpus in shards. Start with {@link
 * bravo.mt.pipeline.train.cluster.ClusterBackend}.
 */
package bravo.mt.pipeline.train.cluster;
