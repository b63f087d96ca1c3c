package bravo.mt.translator.model;

import bravo.mt.api.forms.Morphology;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.shield.quantity.QuantityRules;
import bravo.mt.text.token.WhitespaceTokenizer;
import bravo.mt.translator.memory.TranslationMemory;
import bravo.mt.translator.search.ChartTranslator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The trained components of a model, loaded from its folder.
 *
 * @param engines by name, each as it was loaded, without the memory
 */
public record TrainedParts(
        Tokenizers tokenizers,
        TranslationMemory memory,
        LanguageModel languageModel,
        Map<String, Engine> engines,
        @Nullable Morphology morphology,
        List<Scorer> scorers) {
    /** Opens the parts in a model's folder, with the memory in any folder. */
    static TrainedParts open(ModelFolder folder, ModelSettings settings, Path memoryFolder) throws IOException {
        Tokenizers tokenizers = Tokenizers.load(settings, folder.path());
        TranslationMemory memory = ModelMemories.open(folder, settings, tokenizers, memoryFolder);
        LanguageModel languageModel = settings.languageModel().load(folder.languageModel());
        return new TrainedParts(
                tokenizers,
                memory,
                languageModel,
                engines(folder, settings, languageModel),
                WordForms.open(folder, settings).orElse(null),
                scorers(folder, settings));
    }

    static Map<String, Engine> engines(ModelFolder folder, ModelSettings settings, LanguageModel languageModel)
            throws IOException {
        Map<String, Engine> engines = new LinkedHashMap<>();
        for (EngineTrainer engine : settings.engines()) {
            engines.put(PluginCatalog.nameOf(engine), engine.load(folder.engine(engine), languageModel));
        }
        return engines;
    }

    static List<Scorer> scorers(ModelFolder folder, ModelSettings settings) throws IOException {
        List<Scorer> scorers = new ArrayList<>();
        for (ScorerTrainer scorer : settings.scorers()) {
            scorers.add(scorer.load(folder.scorer(scorers.size(), scorer)));
        }
        return scorers;
    }

    /** A translator with these components, whose engines take their examples from the given memory. */
    ChartTranslator search(ModelSettings settings, Memory pairs) {
        Map<String, Engine> all = new LinkedHashMap<>();
        engines.forEach((name, engine) -> all.put(name, engine.withMemory(pairs)));
        if (morphology != null) {
            all.put(MorphologyEngine.NAME, new MorphologyEngine(morphology));
        }
        boolean rawText = !(settings.tokenizer() instanceof WhitespaceTokenizer);
        return ChartTranslator.of(
                        all, languageModel, scorers, settings.decoder(), settings.rerank(), settings.weights())
                .withRules(new QuantityRules(settings.languages().pair(), settings.numberFormat(), rawText));
    }
}
