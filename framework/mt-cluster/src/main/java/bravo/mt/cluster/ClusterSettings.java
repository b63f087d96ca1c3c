package bravo.mt.cluster;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Setting;
import bravo.mt.api.shard.ShardedCorpus;

/** How the steps use a cluster, whichever runner gives it. */
public record ClusterSettings(
        @Setting(value = "Pairs in a shard; a multiple of 2048", min = ShardedCorpus.GRAIN, max = 1 << 20)
        int shardPairs,

        @Setting(value = "The most pairs that one executor gathers, for a plugin that cannot train in shards", min = 0)
        int gatherPairs,

        @Setting("Put the training pairs in the model's memory, for which they are gathered")
        boolean fillMemory,

        @Setting(value = "The fewest test sentences that are translated on the cluster", min = 1)
        int testSentences,

        @Setting("An address that all machines reach, for the corpus's shards; if empty, among the run's steps")
        String folder) {
    public static final ClusterSettings DEFAULTS =
            new ClusterSettings(8 * ShardedCorpus.GRAIN, 1_500_000, true, 5000, "");

    public ClusterSettings {
        if (shardPairs % ShardedCorpus.GRAIN != 0) {
            throw new BadInputException("'shard-pairs' must be a multiple of " + ShardedCorpus.GRAIN);
        }
    }
}
