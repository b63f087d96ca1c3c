/** The glossary of Brown et al. 1988: locutions, guide words and word forms. */
@org.jspecify.annotations.NullMarked
module bravo.mt.glossary {
    requires static org.jspecify;
    requires bravo.mt.api;
    requires bravo.mt.words;
    requires it.unimi.dsi.fastutil.core;

    opens bravo.mt.glossary.aligned to
            bravo.mt.pipeline;
    opens bravo.mt.glossary.association to
            bravo.mt.pipeline;
    opens bravo.mt.glossary.engine to
            bravo.mt.pipeline;
    opens bravo.mt.glossary.generation to
            bravo.mt.pipeline;
    opens bravo.mt.glossary.guide to
            bravo.mt.pipeline;

    provides bravo.mt.api.glossary.GlossaryMethod with
            bravo.mt.glossary.aligned.AlignedMethod,
            bravo.mt.glossary.association.CountsMethod,
            bravo.mt.glossary.association.EliminationMethod,
            bravo.mt.glossary.association.MutualInformationMethod,
            bravo.mt.glossary.generation.GenerationMethod,
            bravo.mt.glossary.generation.LocutionsMethod;
    provides bravo.mt.api.search.EngineTrainer with
            bravo.mt.glossary.engine.GlossaryEngineTrainer;
    provides bravo.mt.api.search.ScorerTrainer with
            bravo.mt.glossary.guide.GuideWordsTrainer;
}
