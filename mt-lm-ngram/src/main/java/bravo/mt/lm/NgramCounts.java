package bravo.mt.lm;

/**
 * Counts, indexed by the numbers of a trie.
 *
 * @param historyCounts the sum of the counts of the n-grams that extend this one by a word
 * @param followers the number of those n-grams
 */
record NgramCounts(NgramTrie trie, int[] counts, int[] historyCounts, int[] followers) {}
