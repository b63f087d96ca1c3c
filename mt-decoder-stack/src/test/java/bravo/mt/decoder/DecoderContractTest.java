package bravo.mt.decoder;

import bravo.mt.api.search.Decoder;
import bravo.mt.testkit.DecoderContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class DecoderContractTest extends DecoderContract {
    @Parameter
    Decoder plugin;

    static Stream<Decoder> plugins() {
        return ServiceLoader.load(Decoder.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected Decoder plugin() {
        return plugin;
    }
}
