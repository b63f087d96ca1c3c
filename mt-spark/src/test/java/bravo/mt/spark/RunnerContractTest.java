package bravo.mt.spark;

import bravo.mt.api.shard.Runner;
import bravo.mt.cluster.spark.SparkRunner;
import bravo.mt.testkit.RunnerContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class RunnerContractTest extends RunnerContract {
    @Parameter
    Runner plugin;

    static Stream<Runner> plugins() {
        return ServiceLoader.load(Runner.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected Runner plugin() {
        return plugin instanceof SparkRunner spark
                ? new SparkRunner("local[2]", null, spark.conf(), spark.timeout(), null)
                : plugin;
    }
}
