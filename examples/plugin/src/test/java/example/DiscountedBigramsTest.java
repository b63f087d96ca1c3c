package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.text.Text;
import bravo.mt.testkit.LanguageModelContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscountedBigramsTest extends LanguageModelContract {
    @Override
    protected LanguageModelTrainer plugin() {
        return new DiscountedBigrams();
    }

    @Test
    void givesWhatTheFormulaGives(@TempDir Path folder) throws IOException {
        plugin().train(Text.of("a", "a"), Text.of(), folder, Job.silent(1));
        LanguageModel model = plugin().load(folder);
        // Both bigrams are seen twice. The unigrams a, the end and the unknown word have 3, 3 and 1 in 7.
        double each = (2 - 0.75 + 0.75 * 3 / 7) / 2;
        assertEquals(Math.log(each * each), model.score(model.vocabulary().ids(List.of("a"))), 1e-6);
    }
}
