package bravo.mt.api.shard;

import bravo.mt.api.Job;
import bravo.mt.api.Kind;
import java.io.IOException;
import java.util.Optional;

/** Decides where the heavy steps run. */
@Kind("runner")
public interface Runner {
    /** Connects to the machines that do the work; nothing if it is all done in this process, from memory. */
    Optional<Cluster> connect(Job job) throws IOException;
}
