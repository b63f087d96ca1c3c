package bravo.mt.decoder;

import bravo.mt.api.tune.Tuner;
import bravo.mt.testkit.TunerContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class TunerContractTest extends TunerContract {
    @Parameter
    Tuner plugin;

    static Stream<Tuner> plugins() {
        return ServiceLoader.load(Tuner.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected Tuner plugin() {
        return plugin;
    }
}
