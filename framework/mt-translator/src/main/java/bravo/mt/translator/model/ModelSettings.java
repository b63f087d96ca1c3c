package bravo.mt.translator.model;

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
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.corpus.TranslationDirection;
import bravo.mt.shield.protect.ProtectedText;
import bravo.mt.shield.quantity.NumberFormats;
import bravo.mt.translator.memory.WholeMatches;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The plugins that make up a translator, and the feature weights that override the plugins' defaults. */
public record ModelSettings(
        @Setting("The codes of the input and the output language")
        TranslationDirection languages,

        @Setting("Cuts lines into words, and joins them again")
        TokenizerTrainer tokenizer,

        @Setting("Tells how fluent the output is") LanguageModelTrainer languageModel,
        @Setting("Links the words of the training pairs") Aligner aligner,

        @Setting("What proposes translations for parts of a sentence")
        List<EngineTrainer> engines,

        @Setting("Where the training pairs and the added ones are kept")
        MemoryStore memory,

        @Setting("Which pairs give the translation outright when they match a whole line")
        WholeMatches wholeMatches,

        @Setting("What learns from added pairs; null for nothing") @Nullable
        Learner learner,

        @Setting("What translates an unseen word by its relatives; null for nothing") @Nullable
        MorphologyTrainer morphology,

        @Setting("What scores translations, beside the engines and the language model")
        List<ScorerTrainer> scorers,

        @Setting("The search for the best translation") Decoder decoder,

        @Setting(value = "How many translations the scorers that only rescore choose from", min = 1)
        int rerank,

        @Setting("The weights of features, by name; tuning leaves these as they are")
        Map<String, Double> weights,

        @Setting("Files of TSV, CSV or TBX whose translations must be used")
        List<InputFile> glossary,

        @Setting("Regular expressions for more text that is copied unchanged, as placeholders are")
        List<String> protect,

        @Setting("Whose decimal and thousands marks the output's numbers have")
        NumberFormats numberFormat) {
    private static final int RERANK = 100;

    public ModelSettings {
        if (engines.isEmpty()) {
            throw new BadInputException("'engines' is empty; name at least one, such as [word]");
        }
        if (engines.stream().map(PluginCatalog::nameOf).distinct().count() < engines.size()) {
            throw new BadInputException("'engines' names one engine twice; to compare its settings, use 'sweep'");
        }
        // Refuses a bad pattern before any training.
        ProtectedText.standard().with(protect);
    }

    /** The finder of the text that is copied unchanged, with the user's patterns. */
    public ProtectedText protectedText() {
        return ProtectedText.standard().with(protect);
    }

    /** The same plugins with other weights. */
    public ModelSettings withWeights(Map<String, Double> others) {
        return with(learner, others, glossary);
    }

    /** The same without the user's glossaries, on which no training depends. */
    public ModelSettings withoutGlossary() {
        return with(learner, weights, List.of());
    }

    /** The same with the learner that an experiment has unless it says {@code learner: null}. */
    public ModelSettings withDefaultLearner(PluginCatalog catalog) {
        return with(catalog.get(Learner.class, "recent"), weights, glossary);
    }

    private ModelSettings with(@Nullable Learner learner, Map<String, Double> weights, List<InputFile> glossary) {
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
                glossary,
                protect,
                numberFormat);
    }

    /**
     * The values of keys that are left out or null. Optional parts default to null, so that null in YAML turns them
     * off.
     */
    public static ModelSettings defaults(PluginCatalog catalog) {
        return new ModelSettings(
                new TranslationDirection("", ""),
                catalog.get(TokenizerTrainer.class, "standard"),
                catalog.get(LanguageModelTrainer.class, "ngram"),
                catalog.get(Aligner.class, "ibm"),
                List.of(catalog.get(EngineTrainer.class, "word")),
                catalog.get(MemoryStore.class, "indexed"),
                WholeMatches.ADDED,
                null,
                null,
                List.of(),
                catalog.get(Decoder.class, "stack"),
                RERANK,
                Map.of(),
                List.of(),
                List.of(),
                NumberFormats.TARGET);
    }
}
