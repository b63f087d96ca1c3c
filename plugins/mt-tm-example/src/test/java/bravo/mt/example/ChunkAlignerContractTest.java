package bravo.mt.example;

import bravo.mt.api.memory.ChunkAlignerTrainer;
import bravo.mt.testkit.ChunkAlignerContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class ChunkAlignerContractTest extends ChunkAlignerContract {
    @Parameter
    ChunkAlignerTrainer plugin;

    static Stream<ChunkAlignerTrainer> plugins() {
        return ServiceLoader.load(ChunkAlignerTrainer.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected ChunkAlignerTrainer plugin() {
        return plugin;
    }
}
