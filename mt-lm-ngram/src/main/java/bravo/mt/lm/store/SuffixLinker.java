package bravo.mt.lm.store;

import java.io.IOException;
import java.util.List;

/**
 * Links each n-gram of one length to its longest stored proper suffix, as Aho and Corasick (1975) build their failure
 * function: the suffixes of its history are tried, longest first, until one is followed by its last word.
 *
 * <p>An n-gram of the highest order is linked further, to the state after it, which spares a query a second search.
 *
 * <p>Its walks are those of {@link Trie}, but over drafts on disk. They share no code, so that the queries, which a
 * search makes by the million, stay free of calls through an interface.
 */
final class SuffixLinker {
    private final Draft histories;
    private final Draft ngrams;
    private final boolean highest;
    /** By length: the number of the first n-gram, and the readers that searches among shorter n-grams need. */
    private final int[] firstNumbers;

    private final Column.Reader[] words;
    private final Column.Reader[] firstFollowers;
    private final Column.Reader[] links;
    private final Column.Reader[] backOffs;
    private long memoryLeft;

    /** The shorter lengths must be linked already. */
    SuffixLinker(List<Draft> drafts, int length, long memory) throws IOException {
        histories = drafts.get(length - 2);
        ngrams = drafts.get(length - 1);
        highest = length == drafts.size();
        memoryLeft = memory;
        firstNumbers = new int[length + 1];
        firstNumbers[1] = 1;
        for (int i = 1; i < length; i++) {
            firstNumbers[i + 1] = firstNumbers[i] + drafts.get(i - 1).count();
        }
        words = new Column.Reader[length];
        firstFollowers = new Column.Reader[length];
        links = new Column.Reader[length];
        if (highest) {
            firstFollowers[length - 1] = cached(histories.firstFollowers());
        }
        // Only a model that lacks suffixes searches below the first length here, so that one gets its memory first.
        for (int i = length - 2; i >= 1; i--) {
            words[i + 1] = cached(drafts.get(i).words());
            firstFollowers[i] = cached(drafts.get(i - 1).firstFollowers());
            links[i] = cached(drafts.get(i - 1).links());
        }
        backOffs = new Column.Reader[length];
        if (highest) {
            links[length - 1] = cached(histories.links());
            for (int i = length - 1; i >= 1; i--) {
                backOffs[i] = cached(drafts.get(i - 1).backOffs());
            }
        }
    }

    void link() throws IOException {
        Column.Reader ends = histories.firstFollowers().scan();
        Column.Reader historyLinks = histories.links().scan();
        Column.Reader lastWords = ngrams.words().scan();
        boolean unigrams = histories.links().size() == 0;
        int ngram = 0;
        for (int history = 0; history < histories.count(); history++) {
            int suffix = unigrams ? Trie.EMPTY : historyLinks.get(history);
            for (int end = ends.get(history + 1); ngram < end; ngram++) {
                int link = extend(suffix, lastWords.get(ngram));
                ngrams.links().add(highest ? shortest(link) : link);
            }
        }
    }

    private int extend(int longest, int word) throws IOException {
        int length = words.length - 2;
        for (int history = longest; history != Trie.EMPTY; ) {
            while (history < firstNumbers[length]) {
                length--;
            }
            int index = history - firstNumbers[length];
            int from = firstFollowers[length].get(index);
            int follower = find(words[length + 1], from, firstFollowers[length].get(index + 1) - from, word);
            if (follower != Level.ABSENT) {
                return firstNumbers[length + 1] + follower;
            }
            history = length == 1 ? Trie.EMPTY : links[length].get(index);
        }
        return Trie.unigram(word);
    }

    /** The longest suffix of an n-gram, itself included, that has a follower or a back-off. */
    private int shortest(int longest) throws IOException {
        int length = words.length - 1;
        for (int ngram = longest; ngram != Trie.EMPTY; ) {
            while (ngram < firstNumbers[length]) {
                length--;
            }
            int index = ngram - firstNumbers[length];
            Column.Reader followers = firstFollowers[length];
            if (followers.get(index) != followers.get(index + 1) || backOffs[length].get(index) != 0) {
                return ngram;
            }
            ngram = length == 1 ? Trie.EMPTY : links[length].get(index);
        }
        return Trie.EMPTY;
    }

    private static int find(Column.Reader sorted, int from, int count, int word) throws IOException {
        int at = from;
        for (int left = count; left > 1; left -= left >>> 1) {
            int half = left >>> 1;
            at += half & ~((word - sorted.get(at + half)) >> 31);
        }
        return count > 0 && sorted.get(at) == word ? at : Level.ABSENT;
    }

    private Column.Reader cached(Column column) throws IOException {
        long share = Math.min(column.bytes(), memoryLeft - memoryLeft / 4);
        memoryLeft -= share;
        return column.reader(share);
    }
}
