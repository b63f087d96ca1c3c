package bravo.mt.api.shard;

import bravo.mt.api.Job;
import java.io.IOException;
import java.nio.file.Path;

/** An aligner, language model, engine, scorer or morphology whose training can be spread over a cluster. */
public interface ShardTrainer {
    /** Stores in an empty folder what the plugin's training in memory would store there, to rounding. */
    void train(ShardedCorpus corpus, Path folder, Job job) throws IOException;

    /** Whether that can be done with the present settings. */
    default boolean spreads() {
        return true;
    }
}
