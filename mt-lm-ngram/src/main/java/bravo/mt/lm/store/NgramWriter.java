package bravo.mt.lm.store;

import bravo.mt.api.text.Vocabulary;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Writes a model from a sorted stream: order by order from the unigrams up, and within an order lexicographically by
 * ids, oldest word first. All {@code vocabulary.size() + 2} unigrams must come, and each n-gram's prefix (all but its
 * last word). Suffixes may be missing, and no counts are needed. {@link UnsortedNgrams} takes any order and any gaps.
 */
public final class NgramWriter implements NgramSink, Closeable {
    /** Scratch files go beside {@code file}, which is not touched before {@link #finish}. */
    public NgramWriter(Path file, Vocabulary vocabulary, int order, Storage storage) throws IOException {}

    @Override
    public void add(int[] words, int length, float logProbability, float logBackOff) throws IOException {}

    /** Writes the file, whole or not at all. */
    public void finish() throws IOException {
        throw new UnsupportedOperationException();
    }

    /** Deletes the scratch files. */
    @Override
    public void close() throws IOException {}
}
