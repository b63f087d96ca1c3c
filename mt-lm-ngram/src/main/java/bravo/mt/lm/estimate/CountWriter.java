package bravo.mt.lm.estimate;

import java.util.Arrays;
import java.util.List;

/** Writes counted n-grams to a level, and decides which count each gets and whether it is pruned. For one thread. */
final class CountWriter {
    private final ScratchFile.Writer trie;
    private final ScratchFile.Writer counts;
    private final ScratchFile.Writer predecessors;
    private final int[] sizeByFirstWord;
    private final boolean unigrams;
    private final boolean continuations;
    private final int threshold;
    private final int start;
    private final int fromWord;

    private CountWriter(CountLevel level, int length, NgramEstimator settings, int start, int fromWord) {
        trie = level.trie.writer();
        counts = level.counts.writer();
        predecessors = level.predecessors.writer();
        sizeByFirstWord = level.sizeByFirstWord;
        unigrams = length == 1;
        continuations = length < settings.order() && settings.smoothing().usesContinuationCounts();
        threshold = unigrams ? -1 : settings.threshold(length);
        this.start = start;
        this.fromWord = fromWord;
    }

    /** A writer for each level, given the id of a sentence's start and the first word of the levels' range. */
    static CountWriter[] of(List<CountLevel> levels, NgramEstimator settings, int start, int fromWord) {
        CountWriter[] writers = new CountWriter[levels.size()];
        Arrays.setAll(writers, i -> new CountWriter(levels.get(i), i + 1, settings, start, fromWord));
        return writers;
    }

    /** Writes the distinct words that precede the next n-gram, and clears their entries in {@code seen}. */
    void addPredecessors(int[] words, int distinct, boolean[] seen) {
        predecessors.writeVarInt(distinct);
        for (int i = 0; i < distinct; i++) {
            predecessors.writeVarInt(words[i]);
            seen[words[i]] = false;
        }
    }

    void add(int firstWord, int lastWord, int occurrences, int distinctPredecessors, int followers) {
        int count = continuations ? distinctPredecessors : occurrences;
        if (firstWord == start) {
            count = unigrams ? 0 : occurrences;
        }
        trie.writeVarInt(lastWord);
        trie.writeVarInt(followers);
        counts.writeVarInt(CountLevel.entry(count, occurrences <= threshold));
        sizeByFirstWord[firstWord - fromWord]++;
    }

    void flushIfFull() {
        trie.flushIfFull();
        counts.flushIfFull();
        predecessors.flushIfFull();
    }

    void flush() {
        trie.flush();
        counts.flush();
        predecessors.flush();
    }
}
