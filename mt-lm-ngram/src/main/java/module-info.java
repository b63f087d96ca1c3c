/** N-gram language models. */
@org.jspecify.annotations.NullMarked
module bravo.mt.lm {
    requires static org.jspecify;
    requires bravo.mt.api;
    requires bravo.mt.support;
    requires it.unimi.dsi.fastutil.core;

    opens bravo.mt.lm to
            bravo.mt.pipeline;
    opens bravo.mt.lm.arpa to
            bravo.mt.pipeline;
    opens bravo.mt.lm.classes to
            bravo.mt.pipeline;
    opens bravo.mt.lm.estimate to
            bravo.mt.pipeline;
    opens bravo.mt.lm.mixture to
            bravo.mt.pipeline;
    opens bravo.mt.lm.osm to
            bravo.mt.pipeline;
    opens bravo.mt.lm.scorer to
            bravo.mt.pipeline;
    opens bravo.mt.lm.shard to
            bravo.mt.pipeline;
    opens bravo.mt.lm.smoothing to
            bravo.mt.pipeline;

    provides bravo.mt.api.lm.LanguageModelFormat with
            bravo.mt.lm.arpa.ArpaFormat,
            bravo.mt.lm.arpa.BinaryFormat;
    provides bravo.mt.api.lm.LanguageModelTrainer with
            bravo.mt.lm.arpa.LanguageModelImporter,
            bravo.mt.lm.NgramTrainer,
            bravo.mt.lm.classes.ClassBasedTrainer,
            bravo.mt.lm.mixture.MixtureTrainer;
    provides bravo.mt.api.lm.Smoothing with
            bravo.mt.lm.smoothing.JelinekMercer,
            bravo.mt.lm.smoothing.KneserNey,
            bravo.mt.lm.smoothing.WittenBell;
    provides bravo.mt.api.search.ScorerTrainer with
            bravo.mt.lm.osm.OperationSequence,
            bravo.mt.lm.scorer.ExtraLanguageModel;
}
