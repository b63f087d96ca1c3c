package bravo.mt.cluster;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.shard.Cluster;
import bravo.mt.api.shard.Runner;
import java.util.Optional;

/** Does all the work in this process. */
@Plugin(name = "local", description = "Works in this process, with the corpus in memory")
public record LocalRunner() implements Runner {
    @Override
    public Optional<Cluster> connect(Job job) {
        return Optional.empty();
    }
}
