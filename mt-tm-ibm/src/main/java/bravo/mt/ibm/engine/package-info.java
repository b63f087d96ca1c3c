/** The word-based translation engine of Brown et al. 1990, which scores by Model 3. Start with {@link WordEngine}. */
package bravo.mt.ibm.engine;
