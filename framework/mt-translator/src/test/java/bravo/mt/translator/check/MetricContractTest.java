package bravo.mt.translator.check;

import bravo.mt.api.eval.Metric;
import bravo.mt.testkit.MetricContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class MetricContractTest extends MetricContract {
    @Parameter
    Metric plugin;

    static Stream<Metric> plugins() {
        return ServiceLoader.load(Metric.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected Metric plugin() {
        return plugin;
    }
}
