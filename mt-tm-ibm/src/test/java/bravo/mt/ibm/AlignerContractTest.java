package bravo.mt.ibm;

import bravo.mt.api.align.Aligner;
import bravo.mt.testkit.AlignerContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class AlignerContractTest extends AlignerContract {
    @Parameter
    Aligner plugin;

    static Stream<Aligner> plugins() {
        return ServiceLoader.load(Aligner.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected Aligner plugin() {
        return plugin;
    }
}
