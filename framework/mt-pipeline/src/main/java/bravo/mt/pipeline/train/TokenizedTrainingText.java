package bravo.mt.pipeline.train;

import bravo.mt.cluster.corpus.Vocabularies;
import bravo.mt.cluster.corpus.WordCounts;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/**
 * The kept pairs as words, in memory or on a cluster: the second stage of a {@link CorpusPreparation}.
 *
 * @param <P> pairs as word ids, in the form in which the backend holds them
 */
public interface TokenizedTrainingText<P> extends Closeable {
    /** The number of pairs, including those with an empty side. */
    long size();

    /** All words of each side, numbered in the order of their first occurrence. */
    Vocabularies vocabularies();

    /**
     * The pairs that have words on both sides, as ids of some vocabularies.
     *
     * @param coveredOnly whether to leave out the pairs with a word that the vocabularies lack
     */
    P toIds(Vocabularies words, boolean coveredOnly) throws IOException;

    /** How many pairs there are, and how often each word occurs in them. */
    WordCounts count(P pairs);

    /**
     * Stores the result of the corpus step.
     *
     * @param pairs for the aligner, the engines and the scorers
     * @param allPairs for the language model: the same, with the pairs that the vocabularies do not cover
     */
    void save(Vocabularies words, P pairs, P allPairs, CorpusPreparation.HeldOut heldOut, Path folder)
            throws IOException;
}
