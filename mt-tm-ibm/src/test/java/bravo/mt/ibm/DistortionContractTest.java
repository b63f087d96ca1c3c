package bravo.mt.ibm;

import bravo.mt.api.align.Distortion;
import bravo.mt.testkit.DistortionContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class DistortionContractTest extends DistortionContract {
    @Parameter
    Distortion plugin;

    static Stream<Distortion> plugins() {
        return ServiceLoader.load(Distortion.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected Distortion plugin() {
        return plugin;
    }
}
