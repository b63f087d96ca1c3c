package bravo.mt.memory;

import bravo.mt.api.search.Learner;
import bravo.mt.testkit.LearnerContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class LearnerContractTest extends LearnerContract {
    @Parameter
    Learner plugin;

    static Stream<Learner> plugins() {
        return ServiceLoader.load(Learner.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected Learner plugin() {
        return plugin;
    }
}
