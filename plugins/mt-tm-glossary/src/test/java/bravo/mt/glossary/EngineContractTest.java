package bravo.mt.glossary;

import bravo.mt.api.search.EngineTrainer;
import bravo.mt.testkit.EngineContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class EngineContractTest extends EngineContract {
    @Parameter
    EngineTrainer plugin;

    static Stream<EngineTrainer> plugins() {
        return ServiceLoader.load(EngineTrainer.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected boolean isGeneral() {
        return true;
    }

    @Override
    protected EngineTrainer plugin() {
        return plugin;
    }
}
