/** Trains the HMM aligners on a cluster. Start with {@link ClusterHmmTraining}. */
package bravo.mt.ibm.hmm.cluster;
