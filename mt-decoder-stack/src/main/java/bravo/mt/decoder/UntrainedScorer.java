package bravo.mt.decoder;

import bravo.mt.api.Job;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import java.nio.file.Path;

/** A scorer that needs no training. It is its own trainer, and on a cluster no corpus need be gathered for it. */
interface UntrainedScorer extends ScorerTrainer, ShardTrainer, Scorer {
    @Override
    default void train(ShardedCorpus corpus, Path folder, Job job) {}

    @Override
    default Scorer load(Path folder) {
        return this;
    }
}
