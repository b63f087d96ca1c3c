package bravo.mt.scorers.neural;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.WordClasses;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Which rows of a table of weights stand for one language's words. Every word has its class's row, and a frequent word
 * has one of its own as well. One id past the vocabulary stands for no word: a sentence's edge, or no translation.
 */
final class EmbeddingIndex {
    private static final int CLASSES = 64;
    private static final int LEAST_FREQUENCY = 3;

    private final Vocabulary vocabulary;
    private final int[] shared;
    private final int[] own;
    private final int rows;

    private EmbeddingIndex(Vocabulary vocabulary, int[] shared, int[] own, int rows) {
        this.vocabulary = vocabulary;
        this.shared = shared;
        this.own = own;
        this.rows = rows;
    }

    /** Gives at most {@code limit} words a row of their own. */
    static EmbeddingIndex learn(Text text, int limit) {
        WordClasses classes = WordClasses.learn(text, CLASSES);
        int[] frequencies = text.frequencies();
        int[] shared = new int[frequencies.length + 1];
        Arrays.setAll(shared, word -> word < frequencies.length ? classes.of(word) : CLASSES);
        int[] own = shared.clone();
        int rows = CLASSES + 1;
        for (int word : commonest(frequencies, limit)) {
            if (frequencies[word] >= LEAST_FREQUENCY) {
                own[word] = rows++;
            }
        }
        return new EmbeddingIndex(text.vocabulary(), shared, own, rows);
    }

    /** The indexes of the highest counts, highest first. */
    static int[] commonest(int[] counts, int limit) {
        int[] order = IntStream.range(0, counts.length).toArray();
        IntArrays.stableSort(order, (a, b) -> Integer.compare(counts[b], counts[a]));
        return Arrays.copyOf(order, Math.min(limit, order.length));
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    /** The number of ids, that of no word included. */
    int ids() {
        return own.length;
    }

    /** The id at a position of a sentence; outside it, that of no word. */
    int at(int[] sentence, int position) {
        return position >= 0 && position < sentence.length ? sentence[position] : own.length - 1;
    }

    String spelling(int word) {
        return word == own.length - 1 ? "no word" : vocabulary.word(word);
    }

    int rows() {
        return rows;
    }

    /** Whether a row is a class's. */
    static boolean isShared(int row) {
        return row <= CLASSES;
    }

    int sharedRow(int word) {
        return shared[word];
    }

    /** The word's own row, or its class's if it has none. */
    int row(int word) {
        return own[word];
    }

    void write(StoredOutput out) throws IOException {
        out.writeVocabulary(vocabulary);
        out.writeInts(shared);
        out.writeInts(own);
        out.writeInt(rows);
    }

    static EmbeddingIndex read(StoredInput in) throws IOException {
        return new EmbeddingIndex(in.readVocabulary(), in.readInts(), in.readInts(), in.readInt());
    }
}
