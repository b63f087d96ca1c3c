package bravo.mt.cluster.spark;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.shard.Cluster;
import bravo.mt.api.shard.Runner;
import bravo.mt.support.MemorySize;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The settings of the Spark runner. Its work is done by mt-spark, which is loaded only when it connects. */
@Plugin(name = "spark", description = "Spreads the heavy steps over an Apache Spark cluster")
public record SparkRunner(
        @Setting("The cluster, as in spark://host:7077; by default spark-submit's, or else local[*]") @Nullable
        String master,

        @Setting("The heap of each executor, as in 4G") @Nullable
        String executorMemory,

        @Setting("Further Spark settings, each as name=value")
        List<String> conf,

        @Setting(value = "Seconds to wait for the master, and for an executor", min = 1)
        int timeout,

        @Setting("The file for Spark's log; by default a temporary one") @Nullable
        String log)
        implements Runner {
    public SparkRunner {
        if (executorMemory != null) {
            MemorySize.bytes(executorMemory);
        }
        for (String setting : conf) {
            if (!setting.matches("(?s)spark\\.[^=\\s]+=.*")) {
                throw new BadInputException(
                        "'" + setting + "' is no Spark setting; write it as in spark.executor.cores=4");
            }
        }
    }

    public SparkRunner() {
        this(null, null, List.of(), 45, null);
    }

    /** The executors' heap in megabytes, if it is given. */
    public Optional<Long> executorMegabytes() {
        return Optional.ofNullable(executorMemory).map(size -> MemorySize.bytes(size) >> 20);
    }

    @Override
    public Optional<Cluster> connect(Job job) throws IOException {
        return Optional.of(SparkLibrary.load(job).connect(this, job));
    }

    /** What mt-spark provides. */
    public interface Connector {
        Cluster connect(SparkRunner settings, Job job) throws IOException;
    }
}
