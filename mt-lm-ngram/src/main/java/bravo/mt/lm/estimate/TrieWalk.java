package bravo.mt.lm.estimate;

import bravo.mt.lm.store.NgramSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** Spells out the finished n-grams of one length, by reading the levels up to theirs side by side. */
final class TrieWalk {
    private final Tape.Reader[] tries;
    private final Tape.Reader probabilities;
    private final Tape.Reader logBackOffs;
    private final boolean highest;
    private final int[] words;
    private final NgramSink sink;

    private TrieWalk(List<Level> levels, int length, NgramSink sink) {
        tries = new Tape.Reader[length];
        Arrays.setAll(tries, i -> levels.get(i).trie.reader());
        probabilities = levels.get(length - 1).probabilities.reader();
        logBackOffs = levels.get(length - 1).logBackOffs.reader();
        highest = length == levels.size();
        words = new int[length];
        this.sink = sink;
    }

    /** Hands over, in lexicographic order, the n-grams of a length that are not pruned. */
    static void handOver(List<Level> levels, int length, NgramSink sink) {
        try {
            new TrieWalk(levels, length, sink).walk(0, levels.get(0).size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void walk(int depth, int siblings) throws IOException {
        Tape.Reader trie = tries[depth];
        for (int i = 0; i < siblings; i++) {
            words[depth] = trie.next();
            int followers = trie.next();
            if (depth + 1 < words.length) {
                walk(depth + 1, followers);
            } else {
                float probability = probabilities.nextFloat();
                float logBackOff = highest ? 0 : logBackOffs.nextFloat();
                if (!Float.isNaN(probability)) {
                    sink.add(words, words.length, (float) Math.log(probability), logBackOff);
                }
            }
        }
    }
}
