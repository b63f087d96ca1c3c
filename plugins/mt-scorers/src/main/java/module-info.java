/** Scorers that look at the source sentence: lexical ones, and a neural joint model. */
@org.jspecify.annotations.NullMarked
module bravo.mt.scorers {
    requires bravo.mt.api;
    requires bravo.mt.support;
    requires it.unimi.dsi.fastutil.core;

    opens bravo.mt.scorers.lexical to
            bravo.mt.pipeline;
    opens bravo.mt.scorers.neural to
            bravo.mt.pipeline;

    provides bravo.mt.api.search.ScorerTrainer with
            bravo.mt.scorers.lexical.SourceContext,
            bravo.mt.scorers.lexical.Sparse,
            bravo.mt.scorers.neural.JointModelTrainer;
}
