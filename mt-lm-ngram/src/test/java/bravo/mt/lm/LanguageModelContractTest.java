package bravo.mt.lm;

import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.lm.arpa.LanguageModelImporter;
import bravo.mt.testkit.LanguageModelContract;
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
class LanguageModelContractTest extends LanguageModelContract {
    private static Path arpa;

    @Parameter
    LanguageModelTrainer plugin;

    static Stream<LanguageModelTrainer> plugins() {
        return ServiceLoader.load(LanguageModelTrainer.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected LanguageModelTrainer plugin() {
        return plugin instanceof LanguageModelImporter file
                ? new LanguageModelImporter(Samples.file(arpa), file.quantize())
                : plugin;
    }

    /** Bigrams whose probabilities sum to 1: four outcomes of 1/4, but "dog" has 3/4 after "the". */
    @BeforeAll
    static void writeArpa(@TempDir Path folder) throws IOException {
        arpa = Files.writeString(folder.resolve("model.arpa"), """
\\data\\
ngram 1=5
ngram 2=1

\\1-grams:
-0.60206\t<unk>
-99\t<s>
-0.60206\t</s>
-0.60206\tthe\t-0.47712
-0.60206\tdog

\\2-grams:
-0.12494\tthe dog

\\end\\
""");
    }
}
