/** Phrase-based translation. */
@org.jspecify.annotations.NullMarked
module bravo.mt.phrase {
    requires bravo.mt.api;
    requires bravo.mt.support;
    requires it.unimi.dsi.fastutil.core;

    opens bravo.mt.phrase to
            bravo.mt.pipeline;
    opens bravo.mt.phrase.extract to
            bravo.mt.pipeline;

    provides bravo.mt.api.search.EngineTrainer with
            bravo.mt.phrase.MosesTableTrainer,
            bravo.mt.phrase.PhraseEngineTrainer;
}
