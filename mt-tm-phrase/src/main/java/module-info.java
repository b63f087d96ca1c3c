/** Phrase-based translation. */
@org.jspecify.annotations.NullMarked
module bravo.mt.phrase {
    requires bravo.mt.api;
    requires it.unimi.dsi.fastutil.core;

    opens bravo.mt.phrase.extract to
            bravo.mt.pipeline;
    opens bravo.mt.phrase.lexical to
            bravo.mt.pipeline;
    opens bravo.mt.phrase.neural to
            bravo.mt.pipeline;

    provides bravo.mt.api.search.ScorerTrainer with
            bravo.mt.phrase.lexical.SourceContext,
            bravo.mt.phrase.lexical.Sparse,
            bravo.mt.phrase.neural.JointModelTrainer;

    opens bravo.mt.phrase to
            bravo.mt.pipeline;

    provides bravo.mt.api.search.EngineTrainer with
            bravo.mt.phrase.MosesTableTrainer,
            bravo.mt.phrase.PhraseEngineTrainer;
}
