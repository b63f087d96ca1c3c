/**
 * Parallel text before tokenizing: checking it, cleaning it, and holding out dev and test. Start with {@link
 * bravo.mt.corpus.PairSelector}.
 */
package bravo.mt.corpus;
