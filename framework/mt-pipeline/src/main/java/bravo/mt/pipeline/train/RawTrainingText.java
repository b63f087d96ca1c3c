package bravo.mt.pipeline.train;

import bravo.mt.api.Job;
import bravo.mt.corpus.PairSelector;
import bravo.mt.corpus.RawBitext;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** The training pairs as they were read, in memory or on a cluster: the first stage of a {@link CorpusPreparation}. */
public interface RawTrainingText extends Closeable {
    /** Reads the training pairs of a system. */
    interface Reader {
        /** Keeps only the first {@code limit} pairs, which is {@link Long#MAX_VALUE} to keep all. */
        RawTrainingText read(long limit, Job job) throws IOException;
    }

    /** The first pairs, or all if there are fewer. */
    RawBitext head(int pairs) throws IOException;

    /** What cleans these pairs and holds some out. If it is never asked for, all pairs are kept. */
    PairSelector selector();

    /** Trains both tokenizers on the kept pairs, stores them in the step's folder, and tokenizes those pairs. */
    TokenizedTrainingText<?> tokenize(Path folder, Job job) throws IOException;
}
