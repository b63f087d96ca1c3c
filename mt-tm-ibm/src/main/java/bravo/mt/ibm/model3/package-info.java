/**
 * Model 3's probability of an alignment, and the hill climbing that it shares with Model 4. Start with
 * {@link Model3Parameters}.
 */
package bravo.mt.ibm.model3;
