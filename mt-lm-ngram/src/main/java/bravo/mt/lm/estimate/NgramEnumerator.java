package bravo.mt.lm.estimate;

import bravo.mt.lm.store.NgramSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/**
 * Lists the finished n-grams of one length with all their words, by a depth-first walk that reads each level up to that
 * length sequentially.
 */
final class NgramEnumerator {
    private final ScratchFile.Reader[] tries;
    private final ScratchFile.Reader probabilities;
    private final ScratchFile.Reader logBackOffs;
    private final boolean highest;
    private final int[] words;
    private final NgramSink sink;

    private NgramEnumerator(List<CountLevel> levels, int length, NgramSink sink) {
        tries = new ScratchFile.Reader[length];
        Arrays.setAll(tries, i -> levels.get(i).trie.reader());
        probabilities = levels.get(length - 1).probabilities.reader();
        logBackOffs = levels.get(length - 1).logBackOffs.reader();
        highest = length == levels.size();
        words = new int[length];
        this.sink = sink;
    }

    /** Gives the sink, in lexicographic order, the n-grams of a length that are not pruned. */
    static void enumerate(List<CountLevel> levels, int length, NgramSink sink) {
        try {
            new NgramEnumerator(levels, length, sink).walk(0, levels.get(0).size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void walk(int depth, int siblings) throws IOException {
        ScratchFile.Reader trie = tries[depth];
        for (int i = 0; i < siblings; i++) {
            words[depth] = trie.readVarInt();
            int followers = trie.readVarInt();
            if (depth + 1 < words.length) {
                walk(depth + 1, followers);
            } else {
                float probability = probabilities.readFloat();
                float logBackOff = highest ? 0 : logBackOffs.readFloat();
                if (!Float.isNaN(probability)) {
                    sink.add(words, words.length, (float) Math.log(probability), logBackOff);
                }
            }
        }
    }
}
