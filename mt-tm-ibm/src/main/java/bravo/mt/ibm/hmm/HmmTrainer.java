package bravo.mt.ibm.hmm;

import bravo.mt.api.Job;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.hmm.cluster.ClusterHmmTraining;
import bravo.mt.ibm.hmm.infer.HmmStage;
import bravo.mt.ibm.hmm.table.HmmParameters;
import bravo.mt.ibm.hmm.train.HmmSettings;
import bravo.mt.ibm.hmm.train.InMemoryHmmTraining;
import java.io.IOException;
import java.nio.file.Path;

/** The training and loading that {@link HmmAligner} and {@link AgreementAligner} share. */
interface HmmTrainer extends HmmSettings, Aligner, ShardTrainer {
    double threshold();

    @Override
    default AlignmentModel train(Corpus corpus, Job job) {
        return model(InMemoryHmmTraining.of(this, corpus, job).train());
    }

    @Override
    default void train(ShardedCorpus corpus, Path folder, Job job) throws IOException {
        model(ClusterHmmTraining.train(this, corpus, folder, job)).save(folder);
    }

    @Override
    default AlignmentModel refine(AlignmentModel previous, Corpus corpus, Job job) {
        return model(InMemoryHmmTraining.of(this, corpus, job).refine(previous));
    }

    @Override
    default AlignmentModel load(Path folder) throws IOException {
        return HmmModel.load(folder);
    }

    private HmmModel model(HmmParameters trained) {
        return new HmmModel(
                trained, fertilityRounds() > 0 ? HmmStage.FERTILITY : HmmStage.HMM, maxLength(), threshold());
    }
}
