package bravo.mt.ibm.hmm;

import bravo.mt.api.Job;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;

/** The settings and the course of training that the two plugins share. */
interface Recipe extends Aligner, ShardTrainer {
    int model1Rounds();

    int hmmRounds();

    int fertilityRounds();

    int stemLength();

    int maxLength();

    double threshold();

    /** Whether the two directions are trained to agree. */
    boolean agree();

    @Override
    default AlignmentModel train(Corpus corpus, Job job) {
        return MemoryTraining.of(this, corpus, job).train();
    }

    @Override
    default void train(ShardedCorpus corpus, Path folder, Job job) throws IOException {
        ClusterTraining.train(this, corpus, folder, job);
    }

    @Override
    default AlignmentModel refine(AlignmentModel previous, Corpus corpus, Job job) {
        return MemoryTraining.of(this, corpus, job).refine(previous);
    }

    @Override
    default AlignmentModel load(Path folder) throws IOException {
        return HmmModel.load(folder);
    }
}
