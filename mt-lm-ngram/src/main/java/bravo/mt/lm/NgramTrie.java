package bravo.mt.lm;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Numbers n-grams, so that what is known of them fits in flat arrays. An n-gram's history and its suffix always have
 * lower numbers than it has. Two ids past the vocabulary's stand for the end and the start of a sentence, so no
 * spelling is reserved.
 */
final class NgramTrie {
    /** The n-gram of no words. The unigram of word {@code w} is {@code w + 1}. */
    static final int EMPTY = 0;

    static final int ABSENT = -1;

    private final int order;
    private final int vocabularySize;
    private final Long2IntOpenHashMap numbers;
    private final IntArrayList histories = new IntArrayList();
    private final IntArrayList words = new IntArrayList();
    private final IntArrayList suffixes = new IntArrayList();
    private final IntArrayList lengths = new IntArrayList();

    /** Starts with every unigram. */
    NgramTrie(int order, int vocabularySize, int expectedSize) {
        this.order = order;
        this.vocabularySize = vocabularySize;
        numbers = new Long2IntOpenHashMap(expectedSize, Hash.FAST_LOAD_FACTOR);
        numbers.defaultReturnValue(ABSENT);
        append(EMPTY, ABSENT, EMPTY, 0);
        for (int word = 0; word <= vocabularySize + 1; word++) {
            append(EMPTY, word, EMPTY, 1);
        }
    }

    int order() {
        return order;
    }

    int size() {
        return words.size();
    }

    /** The word that ends every sentence. */
    int endWord() {
        return vocabularySize;
    }

    /** The number of words that can be predicted: the vocabulary's and the end. */
    int outcomes() {
        return vocabularySize + 1;
    }

    /** The history of a sentence's first word. */
    int start() {
        return asHistory(find(EMPTY, vocabularySize + 1));
    }

    /** The n-gram without its last word. */
    int history(int ngram) {
        return histories.getInt(ngram);
    }

    /** The n-gram's last word. */
    int word(int ngram) {
        return words.getInt(ngram);
    }

    /** The n-gram without its first word. */
    int suffix(int ngram) {
        return suffixes.getInt(ngram);
    }

    int length(int ngram) {
        return lengths.getInt(ngram);
    }

    /** As much of the n-gram as the next word's history has room for. */
    int asHistory(int ngram) {
        return length(ngram) == order ? suffix(ngram) : ngram;
    }

    /** The number of a history followed by a word, or {@link #ABSENT}. */
    int find(int history, int word) {
        return history == EMPTY ? word + 1 : numbers.get(key(history, word));
    }

    /** The number of a history followed by a word. It and its suffixes are added if they are new. */
    int add(int history, int word) {
        int ngram = find(history, word);
        if (ngram == ABSENT) {
            ngram = append(history, word, add(suffix(history), word), length(history) + 1);
            numbers.put(key(history, word), ngram);
        }
        return ngram;
    }

    private int append(int history, int word, int suffix, int length) {
        histories.add(history);
        words.add(word);
        suffixes.add(suffix);
        lengths.add(length);
        return size() - 1;
    }

    private static long key(int history, int word) {
        return (long) history << 32 | word;
    }
}
