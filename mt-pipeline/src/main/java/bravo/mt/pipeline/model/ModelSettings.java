package bravo.mt.pipeline.model;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Setting;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.memory.MemoryStore;
import bravo.mt.api.search.Decoder;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.search.Learner;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.text.TokenizerTrainer;
import bravo.mt.pipeline.corpus.Languages;
import bravo.mt.pipeline.memory.WholeMatches;
import bravo.mt.pipeline.plugin.Catalog;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The plugins that make up a translator, and the weights of those of their features that do not keep their own. */
public record ModelSettings(
        Languages languages,
        TokenizerTrainer tokenizer,
        LanguageModelTrainer languageModel,
        Aligner aligner,
        List<EngineTrainer> engines,
        MemoryStore memory,

        @Setting("which pairs give the translation outright when they match a whole line")
        WholeMatches wholeMatches,

        @Nullable Learner learner,
        @Nullable MorphologyTrainer morphology,
        List<ScorerTrainer> scorers,
        Decoder decoder,

        @Setting(value = "how many translations the scorers that only rescore choose from", min = 1)
        int rerank,

        Map<String, Double> weights,

        @Setting("files of TSV, CSV or TBX whose translations must be used")
        List<InputFile> glossary) {
    private static final int RERANK = 100;

    public ModelSettings {
        if (engines.isEmpty()) {
            throw new BadInputException("'engines' is empty; name at least one, such as [word]");
        }
        if (engines.stream().map(Catalog::nameOf).distinct().count() < engines.size()) {
            throw new BadInputException("'engines' names one engine twice; to compare its settings, use 'sweep'");
        }
    }

    /** The same plugins with other weights. */
    public ModelSettings withWeights(Map<String, Double> others) {
        return new ModelSettings(
                languages,
                tokenizer,
                languageModel,
                aligner,
                engines,
                memory,
                wholeMatches,
                learner,
                morphology,
                scorers,
                decoder,
                rerank,
                others,
                glossary);
    }

    /** The same without the user's glossaries, on which no training depends. */
    public ModelSettings withoutGlossary() {
        return new ModelSettings(
                languages,
                tokenizer,
                languageModel,
                aligner,
                engines,
                memory,
                wholeMatches,
                learner,
                morphology,
                scorers,
                decoder,
                rerank,
                weights,
                List.of());
    }

    /** What an experiment gets when it names no plugins. */
    public static ModelSettings defaults(Catalog catalog) {
        return new ModelSettings(
                new Languages("", ""),
                catalog.get(TokenizerTrainer.class, "standard"),
                catalog.get(LanguageModelTrainer.class, "ngram"),
                catalog.get(Aligner.class, "ibm"),
                List.of(catalog.get(EngineTrainer.class, "word")),
                catalog.get(MemoryStore.class, "indexed"),
                WholeMatches.ADDED,
                catalog.get(Learner.class, "recent"),
                null,
                List.of(),
                catalog.get(Decoder.class, "stack"),
                RERANK,
                Map.of(),
                List.of());
    }
}
