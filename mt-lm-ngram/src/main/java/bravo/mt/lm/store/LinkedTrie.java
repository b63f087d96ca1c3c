package bravo.mt.lm.store;

/**
 * The searches in an n-gram trie with suffix links that both {@link NgramTrie} (memory-mapped, for queries) and
 * {@link SuffixLinker} (on scratch files, while a model is written) need. An n-gram is given by its number, or by its
 * length and its index among those of that length. Both subclasses are final, so the JIT inlines their accessors.
 *
 * @param <X> what reading a field may throw
 */
abstract class LinkedTrie<X extends Exception> {
    /** The number of the n-gram of no words. */
    static final int EMPTY = 0;

    /** The length of the longest n-grams. */
    final int order;

    /** By length, from 1: the number of the first n-gram. The subclass fills it. */
    final int[] firstNumbers;

    LinkedTrie(int order) {
        this.order = order;
        firstNumbers = new int[order + 1];
    }

    /** The n-gram's last word. */
    abstract int word(int length, int index) throws X;

    /** The index, in the next length, at which the n-gram's followers start. */
    abstract int firstFollower(int length, int index) throws X;

    /** The number of the n-gram's longest stored proper suffix. */
    abstract int suffix(int length, int index) throws X;

    abstract boolean hasBackOff(int length, int index) throws X;

    /** The number of a word's unigram. */
    static int unigram(int word) {
        return 1 + word;
    }

    /** The length of an n-gram that is neither empty nor of the highest order. */
    final int length(int ngram) {
        int length = 1;
        for (int longer = 2; longer < order; longer++) {
            length += (firstNumbers[longer] - 1 - ngram) >>> 31;
        }
        return length;
    }

    final int index(int ngram, int length) {
        return ngram - firstNumbers[length];
    }

    /** The index of the n-gram that ends in a word, among {@code count} siblings, or {@link TrieLevel#ABSENT}. */
    final int binarySearch(int length, int from, int count, int word) throws X {
        // The word, if it is there, lies in [at, at + left). The steps are arithmetic, since no branch predicts them.
        int at = from;
        for (int left = count; left > 1; left -= left >>> 1) {
            int half = left >>> 1;
            at += half & ~((word - word(length, at + half)) >> 31);
        }
        return count > 0 && word(length, at) == word ? at : TrieLevel.ABSENT;
    }

    /** An n-gram with no follower and no back-off has the same future as its suffix, which stands for it. */
    final int minimalState(int longestLength, int longestIndex) throws X {
        int length = longestLength;
        int index = longestIndex;
        while (true) {
            if (firstFollower(length, index) != firstFollower(length, index + 1) || hasBackOff(length, index)) {
                return firstNumbers[length] + index;
            }
            int suffix = suffix(length, index);
            if (suffix == EMPTY) {
                return EMPTY;
            }
            length = length(suffix);
            index = index(suffix, length);
        }
    }
}
