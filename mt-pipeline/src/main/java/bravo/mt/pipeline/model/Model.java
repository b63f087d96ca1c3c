package bravo.mt.pipeline.model;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.search.Translation;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.search.Diagnosis;
import bravo.mt.pipeline.search.Search;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A loaded translator. Safe for many threads. */
public final class Model {
    private final Tokenizers tokenizers;
    private final LanguageModel languageModel;
    private final Search search;

    /** Opens the parts in a folder, with the settings stored there or changed ones. */
    public Model(ModelFolder folder, ModelSettings settings) throws IOException {
        tokenizers = Tokenizers.load(settings, folder.path());
        languageModel = settings.languageModel().load(folder.languageModel());
        Map<String, Engine> engines = new LinkedHashMap<>();
        for (EngineTrainer engine : settings.engines()) {
            engines.put(Catalog.nameOf(engine), engine.load(folder.engine(engine), languageModel));
        }
        search = new Search(engines, languageModel, settings.decoder(), settings.weights());
    }

    /** The best translations of a line, best first: at least one, and at most {@code count}. */
    public List<Translation> translate(String line, int count, boolean explain) {
        List<String> input = tokenizers.source().tokenize(line);
        return search.translate(
                input, count, explain, words -> tokenizers.target().detokenize(words, line));
    }

    /** How the model cuts each language into words. */
    public Tokenizers tokenizers() {
        return tokenizers;
    }

    /** Whose fault it is if a translation is not the reference. */
    public Diagnosis diagnose(Translation translation, String reference) {
        return search.diagnose(translation, tokenizers.target().tokenize(reference));
    }

    /** The language model's perplexity on lines of the target language, unknown words and sentence ends included. */
    public double perplexity(List<String> lines) {
        double sum = 0;
        long tokens = 0;
        for (String line : lines) {
            int[] words = languageModel.vocabulary().ids(tokenizers.target().tokenize(line));
            sum += languageModel.score(words);
            tokens += words.length + 1;
        }
        return Math.exp(-sum / Math.max(1, tokens));
    }
}
