package bravo.mt.lm.estimate;

import bravo.mt.api.shard.ShardedCorpus;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What every task of a {@link ShardedNgramEstimator} knows.
 *
 * @param bounds shard {@code s} has the n-grams whose first word is in {@code bounds[s]..bounds[s + 1])}
 * @param scratch a folder on each machine, if not its temporary one
 */
@SuppressWarnings("ArrayRecordComponent")
record EstimationPlan(
        NgramEstimator settings,
        int[] bounds,
        long memory,
        @Nullable String scratch) {
    /** Each shard sends to every range, so more would make the blocks too small. */
    private static final int MOST_RANGES = 2048;

    /**
     * Splits the word ids into about as many ranges as the corpus has shards, each with about the same number of
     * tokens.
     */
    static int[] balance(ShardedCorpus corpus) {
        int end = corpus.target().vocabulary().size();
        long[] frequencies = Arrays.copyOf(corpus.target().frequencies(), end + 2);
        frequencies[end + 1] = corpus.size();
        int ranges = Math.max(1, Math.min(corpus.shards().count(), MOST_RANGES));
        long share = Arrays.stream(frequencies).sum() / ranges + 1;
        IntArrayList bounds = IntArrayList.of(0);
        long held = 0;
        for (int word = 0; word < frequencies.length; word++) {
            if (held > 0 && held + frequencies[word] / 2 > share) {
                bounds.add(word);
                held = 0;
            }
            held += frequencies[word];
        }
        bounds.add(frequencies.length);
        return bounds.toIntArray();
    }

    int order() {
        return settings.order();
    }

    int ranges() {
        return bounds.length - 1;
    }

    /** The number of ids, the boundaries' included. */
    int ids() {
        return bounds[ranges()];
    }

    int start() {
        return ids() - 1;
    }

    int end() {
        return ids() - 2;
    }

    /** Each word's range. */
    int[] rangeByWord() {
        int[] ranges = new int[ids()];
        for (int range = 0; range < ranges(); range++) {
            Arrays.fill(ranges, bounds[range], bounds[range + 1], range);
        }
        return ranges;
    }
}
