package bravo.mt.ibm;

import bravo.mt.api.Job;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.em.EmTrainingPairs;
import java.io.IOException;
import java.nio.file.Path;

/** An aligner that trains by EM on {@link EmTrainingPairs}, and so has the same code in memory and on a cluster. */
interface EmAligner<M extends AlignmentModel> extends Aligner, ShardTrainer {
    /** Trains with no model before it. */
    M train(EmTrainingPairs pairs, Job job);

    /** Trains from what another model has learned. */
    M refine(AlignmentModel previous, EmTrainingPairs pairs, Job job);

    @Override
    default M train(Corpus corpus, Job job) {
        return train(EmTrainingPairs.of(corpus), job);
    }

    @Override
    default void train(ShardedCorpus corpus, Path folder, Job job) throws IOException {
        EmTrainingPairs.train(corpus, folder, pairs -> train(pairs, job));
    }

    @Override
    default M refine(AlignmentModel previous, Corpus corpus, Job job) {
        return refine(previous, EmTrainingPairs.of(corpus), job);
    }
}
