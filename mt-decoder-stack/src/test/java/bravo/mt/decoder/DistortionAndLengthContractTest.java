package bravo.mt.decoder;

import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.testkit.ScorerContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class DistortionAndLengthContractTest extends ScorerContract {
    @Parameter
    ScorerTrainer plugin;

    static Stream<ScorerTrainer> plugins() {
        return ServiceLoader.load(ScorerTrainer.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected ScorerTrainer plugin() {
        return plugin;
    }
}
