package bravo.mt.phrase;

import bravo.mt.api.search.EngineTrainer;
import bravo.mt.testkit.EngineContract;
import bravo.mt.testkit.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class EngineContractTest extends EngineContract {
    private static Path table;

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
        return plugin instanceof MosesTableTrainer moses
                ? new MosesTableTrainer(Samples.file(table), null, false, moses.limit())
                : plugin;
    }

    @BeforeAll
    static void writeTable(@TempDir Path folder) throws IOException {
        table = Files.writeString(folder.resolve("phrase-table"), """
chien noir ||| black dog ||| 0.5 0.5 0.5 0.5 ||| 0-1 1-0
le ||| the ||| 0.9 0.8 0.9 0.8 ||| 0-0
""");
    }
}
