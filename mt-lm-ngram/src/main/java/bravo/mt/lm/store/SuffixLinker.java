package bravo.mt.lm.store;

import java.io.IOException;
import java.util.List;

/**
 * Links each n-gram of one length to its longest stored proper suffix, as Aho and Corasick (1975) build their failure
 * function: the suffixes of its history are tried, longest first, until one is followed by its last word.
 *
 * <p>An n-gram of the highest order is linked further, to the state after it, which spares a query a second search.
 */
final class SuffixLinker extends LinkedTrie<IOException> {
    private final LevelColumns histories;
    private final LevelColumns ngrams;
    private final boolean highest;
    /** By length: the readers that searches among shorter n-grams need. */
    private final IntColumnFile.Reader[] words;

    private final IntColumnFile.Reader[] firstFollowers;
    private final IntColumnFile.Reader[] links;
    private final IntColumnFile.Reader[] backOffs;
    private long memoryLeft;

    /** The shorter lengths must be linked already. */
    SuffixLinker(List<LevelColumns> levels, int length, long memory) throws IOException {
        super(length);
        histories = levels.get(length - 2);
        ngrams = levels.get(length - 1);
        highest = length == levels.size();
        memoryLeft = memory;
        firstNumbers[1] = unigram(0);
        for (int i = 1; i < length; i++) {
            firstNumbers[i + 1] = firstNumbers[i] + levels.get(i - 1).count();
        }
        words = new IntColumnFile.Reader[length];
        firstFollowers = new IntColumnFile.Reader[length];
        links = new IntColumnFile.Reader[length];
        if (highest) {
            firstFollowers[length - 1] = cached(histories.firstFollowers());
        }
        // Only a model that lacks suffixes searches below the first length here, so that one gets its memory first.
        for (int i = length - 2; i >= 1; i--) {
            words[i + 1] = cached(levels.get(i).words());
            firstFollowers[i] = cached(levels.get(i - 1).firstFollowers());
            links[i] = cached(levels.get(i - 1).links());
        }
        backOffs = new IntColumnFile.Reader[length];
        if (highest) {
            links[length - 1] = cached(histories.links());
            for (int i = length - 1; i >= 1; i--) {
                backOffs[i] = cached(levels.get(i - 1).backOffs());
            }
        }
    }

    void link() throws IOException {
        IntColumnFile.Reader ends = histories.firstFollowers().scan();
        IntColumnFile.Reader historyLinks = histories.links().scan();
        IntColumnFile.Reader lastWords = ngrams.words().scan();
        boolean unigrams = histories.links().size() == 0;
        int ngram = 0;
        for (int history = 0; history < histories.count(); history++) {
            int suffix = unigrams ? EMPTY : historyLinks.get(history);
            for (int end = ends.get(history + 1); ngram < end; ngram++) {
                int link = extend(suffix, lastWords.get(ngram));
                int length = length(link);
                ngrams.links().add(highest ? minimalState(length, index(link, length)) : link);
            }
        }
    }

    /** The longest stored n-gram that is a suffix of {@code longest} followed by a word. */
    private int extend(int longest, int word) throws IOException {
        for (int history = longest; history != EMPTY; ) {
            int length = length(history);
            int index = index(history, length);
            int from = firstFollower(length, index);
            int follower = binarySearch(length + 1, from, firstFollower(length, index + 1) - from, word);
            if (follower != TrieLevel.ABSENT) {
                return firstNumbers[length + 1] + follower;
            }
            history = suffix(length, index);
        }
        return unigram(word);
    }

    private IntColumnFile.Reader cached(IntColumnFile column) throws IOException {
        long share = Math.min(column.bytes(), memoryLeft - memoryLeft / 4);
        memoryLeft -= share;
        return column.reader(share);
    }

    @Override
    int word(int length, int index) throws IOException {
        return words[length].get(index);
    }

    @Override
    int firstFollower(int length, int index) throws IOException {
        return firstFollowers[length].get(index);
    }

    @Override
    int suffix(int length, int index) throws IOException {
        return length == 1 ? EMPTY : links[length].get(index);
    }

    @Override
    boolean hasBackOff(int length, int index) throws IOException {
        return backOffs[length].get(index) != 0;
    }
}
