package bravo.mt.scorers.lexical;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * The commonest renderings of each source word, and their probabilities without context. Word {@code words[w]} has the
 * choices {@code starts[w]..starts[w + 1]}, the last of which stands for all other renderings.
 *
 * @param words hashes, ascending
 * @param others how many renderings share each word's last choice
 */
@SuppressWarnings("ArrayRecordComponent")
record TranslationChoices(int[] words, int[] starts, int[] others, int[] renderings, float[] logPriors) {
    /** The most choices that a word has. */
    static final int MOST = 16;

    /** Chooses from counts whose keys have a word in the upper half and a rendering in the lower. */
    static TranslationChoices of(Long2IntMap counts) {
        long[] keys = counts.keySet().toLongArray();
        LongArrays.quickSort(keys, (a, b) -> {
            boolean byCount = a >> 32 == b >> 32 && counts.get(a) != counts.get(b);
            return byCount ? Integer.compare(counts.get(b), counts.get(a)) : Long.compare(a, b);
        });
        IntArrayList words = new IntArrayList();
        IntArrayList starts = IntArrayList.of(0);
        IntArrayList others = new IntArrayList();
        IntArrayList renderings = new IntArrayList();
        FloatArrayList logPriors = new FloatArrayList();
        for (int from = 0, to = 0; from < keys.length; from = to) {
            // Starting at 1 reserves probability for unseen renderings.
            double total = 1;
            while (to < keys.length && keys[to] >> 32 == keys[from] >> 32) {
                total += counts.get(keys[to++]);
            }
            double rest = total;
            int next = from;
            for (; next < Math.min(to, from + MOST - 1) && counts.get(keys[next]) > 1; next++) {
                renderings.add((int) keys[next]);
                logPriors.add((float) StrictMath.log(counts.get(keys[next]) / total));
                rest -= counts.get(keys[next]);
            }
            if (next > from) {
                renderings.add(FeatureHashes.EMPTY);
                logPriors.add((float) StrictMath.log(rest / total));
                words.add((int) (keys[from] >> 32));
                others.add(to - next + 1);
                starts.add(renderings.size());
            }
        }
        return new TranslationChoices(
                words.toIntArray(),
                starts.toIntArray(),
                others.toIntArray(),
                renderings.toIntArray(),
                logPriors.toFloatArray());
    }

    static TranslationChoices read(StoredInput in) throws IOException {
        return new TranslationChoices(in.readInts(), in.readInts(), in.readInts(), in.readInts(), in.readFloats());
    }

    void write(StoredOutput out) throws IOException {
        for (int[] column : List.of(words, starts, others, renderings)) {
            out.writeInts(column);
        }
        out.writeFloats(logPriors);
    }

    static TranslationChoices unpack(BlockReader in) {
        return new TranslationChoices(
                in.readVarInts(), in.readVarInts(), in.readVarInts(), in.readVarInts(), in.readFloats());
    }

    void pack(ByteWriter out) {
        List.of(words, starts, others, renderings).forEach(out::writeVarInts);
        out.writeFloats(logPriors);
    }

    /** The index of a word's hash; negative if no rendering of it was seen twice. */
    int find(int hash) {
        return Arrays.binarySearch(words, hash);
    }

    int size(int word) {
        return starts[word + 1] - starts[word];
    }

    /** Which of a word's choices, counted from 0, a rendering is. */
    int choice(int word, int rendering) {
        int choice = 0;
        while (choice < size(word) - 1 && renderings[starts[word] + choice] != rendering) {
            choice++;
        }
        return choice;
    }

    float logPrior(int word, int choice) {
        return logPriors[starts[word] + choice];
    }

    /** The logarithm of one rendering's share of its choice. */
    double logShare(int word, int choice) {
        return choice == size(word) - 1 ? -StrictMath.log(others[word]) : 0;
    }
}
