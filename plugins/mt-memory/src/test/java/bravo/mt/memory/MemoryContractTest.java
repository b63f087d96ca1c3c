package bravo.mt.memory;

import bravo.mt.api.memory.MemoryStore;
import bravo.mt.testkit.MemoryContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class MemoryContractTest extends MemoryContract {
    @Parameter
    MemoryStore plugin;

    static Stream<MemoryStore> plugins() {
        return ServiceLoader.load(MemoryStore.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected MemoryStore plugin() {
        return plugin;
    }
}
