package bravo.mt.morphology;

import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.testkit.MorphologyContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class MorphologyContractTest extends MorphologyContract {
    @Parameter
    MorphologyTrainer plugin;

    static Stream<MorphologyTrainer> plugins() {
        return ServiceLoader.load(MorphologyTrainer.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected MorphologyTrainer plugin() {
        return plugin;
    }
}
