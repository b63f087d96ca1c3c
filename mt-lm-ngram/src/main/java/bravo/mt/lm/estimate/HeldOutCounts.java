package bravo.mt.lm.estimate;

import bravo.mt.api.lm.NgramStatistics.HeldOutWord;
import bravo.mt.api.text.Text;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The training counts of a held-out text's n-grams, from one pass over the training text that ignores all others. */
final class HeldOutCounts {
    /** With no held-out text, one sentence in this many stands in for it. */
    private static final int SET_ASIDE_ONE_IN = 10;
    /** A few dozen weights need no more sentences than this. */
    private static final int ENOUGH_SET_ASIDE = 5_000;
    /** The number of the empty n-gram. The map also returns it for an n-gram that the held-out text lacks. */
    private static final int EMPTY = 0;

    private final PaddedText heldOut;
    private final int order;
    /** Numbers the held-out n-grams, by the number of their history and their last word. */
    private final Long2IntOpenHashMap numbers =
            new Long2IntOpenHashMap(Hash.DEFAULT_INITIAL_SIZE, Hash.FAST_LOAD_FACTOR);

    /** The training count of each held-out n-gram, by its number. The counts from several shards can be added. */
    final long[] counts;

    HeldOutCounts(PaddedText heldOut, int order) {
        this.heldOut = heldOut;
        this.order = order;
        int[] words = heldOut.words;
        for (int from = 0; from < words.length; from++) {
            int ngram = EMPTY;
            for (int at = from; at < from + order && (at == from || words[at - 1] != heldOut.end); at++) {
                ngram = numbers.computeIfAbsent(key(ngram, words[at]), (long key) -> numbers.size() + 1);
            }
        }
        counts = new long[numbers.size() + 1];
    }

    /** Looks up every word and sentence end of a held-out text, or if that is empty, of a part of the training text. */
    static List<HeldOutWord> of(Text training, Text heldOut, int order) {
        IntPredicate setAside = heldOut.size() > 0 ? sentence -> false : sample(0, training.size());
        Text unseen = heldOut.size() > 0 ? heldOut : training.filter(setAside);
        HeldOutCounts counts = new HeldOutCounts(new PaddedText(unseen), order);
        counts.count(training, setAside);
        return counts.words();
    }

    /** Counts the sentences of a training text that are not set aside. */
    void count(Text training, IntPredicate setAside) {
        IntStream.range(0, training.size())
                .filter(setAside.negate())
                .forEach(sentence -> count(training.sentence(sentence)));
    }

    /**
     * Selects the training sentences that serve as held-out text. It uses a hash, since every n-th sentence is a biased
     * sample of a periodic text.
     */
    static IntPredicate sample(long first, long sentences) {
        long oneIn = Math.max(SET_ASIDE_ONE_IN, sentences / ENOUGH_SET_ASIDE);
        return sentence -> HashCommon.murmurHash3((int) (first + sentence)) % oneIn == 0;
    }

    private void count(int[] sentence) {
        counts[EMPTY] += sentence.length + 1;
        for (int from = -1; from <= sentence.length; from++) {
            int ngram = EMPTY;
            for (int at = from; at < from + order && at <= sentence.length; at++) {
                int word = at < 0 ? heldOut.start : at < sentence.length ? sentence[at] : heldOut.end;
                ngram = numbers.get(key(ngram, word));
                if (ngram == EMPTY) {
                    break;
                }
                counts[ngram]++;
            }
        }
    }

    List<HeldOutWord> words() {
        if (counts[EMPTY] == 0) {
            return List.of();
        }
        List<HeldOutWord> words = new ArrayList<>();
        // The histories of the next word that the training text holds, from the empty one up.
        int[] histories = {};
        for (int word : heldOut.words) {
            int[] before = word == heldOut.start ? new int[] {EMPTY} : histories;
            int[] ngrams = Arrays.stream(before)
                    .map(history -> numbers.get(key(history, word)))
                    .toArray();
            if (word != heldOut.start) {
                words.add(new Word(countsOf(ngrams), countsOf(before)));
            }
            histories = IntStream.concat(IntStream.of(EMPTY), Arrays.stream(ngrams))
                    .limit(order)
                    .takeWhile(history -> counts[history] > 0)
                    .toArray();
        }
        return words;
    }

    private long[] countsOf(int[] ngrams) {
        return Arrays.stream(ngrams).mapToLong(ngram -> counts[ngram]).toArray();
    }

    private static long key(int history, int word) {
        return (long) history << 32 | word;
    }

    /** The counts of the n-grams that end in one word, and of their histories, the unigram first. */
    @SuppressWarnings("ArrayRecordComponent")
    record Word(long[] counts, long[] historyCounts) implements HeldOutWord {
        @Override
        public int order() {
            return counts.length;
        }

        @Override
        public long count(int order) {
            return counts[order - 1];
        }

        @Override
        public long historyCount(int order) {
            return historyCounts[order - 1];
        }
    }
}
