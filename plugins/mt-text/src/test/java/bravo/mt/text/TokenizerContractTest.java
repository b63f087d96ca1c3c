package bravo.mt.text;

import bravo.mt.api.text.TokenizerTrainer;
import bravo.mt.testkit.TokenizerContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class TokenizerContractTest extends TokenizerContract {
    @Parameter
    TokenizerTrainer plugin;

    static Stream<TokenizerTrainer> plugins() {
        return ServiceLoader.load(TokenizerTrainer.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected TokenizerTrainer plugin() {
        return plugin;
    }
}
