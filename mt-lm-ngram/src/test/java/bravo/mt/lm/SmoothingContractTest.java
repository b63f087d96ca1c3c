package bravo.mt.lm;

import bravo.mt.api.lm.Smoothing;
import bravo.mt.testkit.SmoothingContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class SmoothingContractTest extends SmoothingContract {
    @Parameter
    Smoothing plugin;

    static Stream<Smoothing> plugins() {
        return ServiceLoader.load(Smoothing.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected Smoothing plugin() {
        return plugin;
    }
}
