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
 * Maps one language's word ids to rows of an embedding table. Every word has its word class's row, and a frequent word
 * has one of its own as well. One id past the vocabulary stands for no word: a sentence's edge, or no translation.
 */
final class EmbeddingIndex {
    private static final int CLASSES = 64;
    private static final int LEAST_FREQUENCY = 3;

    private final Vocabulary vocabulary;
    private final int[] classRows;
    private final int[] wordRows;
    private final int rows;

    private EmbeddingIndex(Vocabulary vocabulary, int[] classRows, int[] wordRows, int rows) {
        this.vocabulary = vocabulary;
        this.classRows = classRows;
        this.wordRows = wordRows;
        this.rows = rows;
    }

    /** Gives at most {@code limit} words a row of their own. */
    static EmbeddingIndex learn(Text text, int limit) {
        WordClasses classes = WordClasses.learn(text, CLASSES);
        int[] frequencies = text.frequencies();
        int[] classRows = new int[frequencies.length + 1];
        Arrays.setAll(classRows, word -> word < frequencies.length ? classes.of(word) : CLASSES);
        int[] wordRows = classRows.clone();
        int rows = CLASSES + 1;
        for (int word : commonest(frequencies, limit)) {
            if (frequencies[word] >= LEAST_FREQUENCY) {
                wordRows[word] = rows++;
            }
        }
        return new EmbeddingIndex(text.vocabulary(), classRows, wordRows, rows);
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
        return wordRows.length;
    }

    /** The id at a position of a sentence; outside it, that of no word. */
    int at(int[] sentence, int position) {
        return position >= 0 && position < sentence.length ? sentence[position] : wordRows.length - 1;
    }

    String spelling(int word) {
        return word == wordRows.length - 1 ? "no word" : vocabulary.word(word);
    }

    int rows() {
        return rows;
    }

    /** Whether a row is a class's. */
    static boolean isClassRow(int row) {
        return row <= CLASSES;
    }

    int classRow(int word) {
        return classRows[word];
    }

    /** The word's own row, or its class's if it has none. */
    int row(int word) {
        return wordRows[word];
    }

    void write(StoredOutput out) throws IOException {
        out.writeVocabulary(vocabulary);
        out.writeInts(classRows);
        out.writeInts(wordRows);
        out.writeInt(rows);
    }

    static EmbeddingIndex read(StoredInput in) throws IOException {
        return new EmbeddingIndex(in.readVocabulary(), in.readInts(), in.readInts(), in.readInt());
    }
}
