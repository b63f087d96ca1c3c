/**
 * The stored form of a back-off model, and its queries. Start with {@link NgramModel}, and then {@link NgramWriter}.
 *
 * <p>The model is a trie, read from the oldest word on, with a link from each n-gram to its longest stored proper
 * suffix. N-grams are numbered by length and then lexicographically: the empty one is 0, and the unigram of word
 * {@code w} is {@code 1 + w}. A state is one such number. The followers of a history lie side by side, so a search that
 * tries many words after one state keeps to the same few cache lines. Keys are stored whole: there is no false match.
 *
 * <h2>The file</h2>
 *
 * <p>Inside the frame of {@code StoredFormat} come the vocabulary, the order (int), and a level for each length:
 *
 * <ol>
 *   <li>Four ints: the number of n-grams, and the widths of a word, a follower offset and a link.
 *   <li>The codes of the probabilities and of the back-offs. Each is a width (int), a base (int) and a table (floats).
 *       A value is the table's entry or, if the table is empty, the float whose bits are the base plus the code.
 *   <li>The first follower of every 256th n-gram (ints), as an index in the next level.
 *   <li>A run of bits with an entry for each n-gram, and one more that ends the last one's followers: follower offset
 *       (from the int above), link, last word, probability, back-off. The highest order has no offset and no
 *       back-off, and its link is the state after the n-gram.
 *   <li>Two runs of bits for the hash tables of histories with many followers; {@code FollowerIndex} describes them.
 * </ol>
 *
 * <p>A model may have up to 2^31 n-grams in its highest order, and as many in all the others together.
 */
package bravo.mt.lm.store;
