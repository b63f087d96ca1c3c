package bravo.mt.glossary;

import bravo.mt.api.glossary.GlossaryMethod;
import bravo.mt.testkit.GlossaryMethodContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class GlossaryMethodContractTest extends GlossaryMethodContract {
    @Parameter
    GlossaryMethod plugin;

    static Stream<GlossaryMethod> plugins() {
        return ServiceLoader.load(GlossaryMethod.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected GlossaryMethod plugin() {
        return plugin;
    }
}
