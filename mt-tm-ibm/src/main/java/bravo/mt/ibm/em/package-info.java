/**
 * EM training of the IBM models, in memory or on a cluster. Start with {@link IbmTraining}, and then {@link EmStep}.
 */
package bravo.mt.ibm.em;
