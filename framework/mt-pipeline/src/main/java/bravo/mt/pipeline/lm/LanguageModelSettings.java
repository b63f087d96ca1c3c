package bravo.mt.pipeline.lm;

import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.config.plugin.PluginCatalog;
import java.util.List;

/** What {@code lm train} trains, under the same key as in an experiment. */
public record LanguageModelSettings(LanguageModelTrainer languageModel) {
    private static final String NGRAM = "ngram";

    public static LanguageModelSettings defaults(PluginCatalog catalog) {
        return new LanguageModelSettings(catalog.get(LanguageModelTrainer.class, NGRAM));
    }

    /** Whether the model is one table of n-grams, and so fits in a file that needs no settings. */
    boolean isNgram() {
        return List.of(NGRAM, "file").contains(PluginCatalog.nameOf(languageModel));
    }
}
