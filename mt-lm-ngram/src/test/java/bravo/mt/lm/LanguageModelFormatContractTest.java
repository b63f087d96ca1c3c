package bravo.mt.lm;

import bravo.mt.api.lm.LanguageModelFormat;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.testkit.LanguageModelFormatContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class LanguageModelFormatContractTest extends LanguageModelFormatContract {
    @Parameter
    LanguageModelFormat plugin;

    static Stream<LanguageModelFormat> plugins() {
        return ServiceLoader.load(LanguageModelFormat.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected LanguageModelFormat plugin() {
        return plugin;
    }

    @Override
    protected LanguageModelTrainer trainer() {
        return new NgramTrainer();
    }
}
