/** Finds plugins, binds their settings from YAML, and caches the results of steps. It is no API. */
@org.jspecify.annotations.NullMarked
open module bravo.mt.config {
    requires bravo.mt.api;
    requires bravo.mt.io;
    requires bravo.mt.support;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.dataformat.yaml;
    requires it.unimi.dsi.fastutil.core;
    requires org.yaml.snakeyaml;

    exports bravo.mt.config.plugin to
            bravo.mt.cli,
            bravo.mt.cluster,
            bravo.mt.corpus,
            bravo.mt.pipeline,
            bravo.mt.report,
            bravo.mt.server,
            bravo.mt.translator;
    exports bravo.mt.config.settings to
            bravo.mt.cli,
            bravo.mt.cluster,
            bravo.mt.corpus,
            bravo.mt.pipeline,
            bravo.mt.report,
            bravo.mt.server,
            bravo.mt.translator;
    exports bravo.mt.config.step to
            bravo.mt.cluster,
            bravo.mt.pipeline,
            bravo.mt.report,
            bravo.mt.translator;

    // Java resolves a plugin module only if some module uses a kind that it provides.
    uses bravo.mt.api.align.Aligner;
    uses bravo.mt.api.align.Distortion;
    uses bravo.mt.api.corpus.CorpusFormat;
    uses bravo.mt.api.document.DocumentFormat;
    uses bravo.mt.api.eval.Metric;
    uses bravo.mt.api.forms.MorphologyTrainer;
    uses bravo.mt.api.glossary.GlossaryMethod;
    uses bravo.mt.api.lm.LanguageModelFormat;
    uses bravo.mt.api.lm.LanguageModelTrainer;
    uses bravo.mt.api.lm.Smoothing;
    uses bravo.mt.api.memory.ChunkAlignerTrainer;
    uses bravo.mt.api.memory.MemoryStore;
    uses bravo.mt.api.search.Decoder;
    uses bravo.mt.api.search.EngineTrainer;
    uses bravo.mt.api.search.Learner;
    uses bravo.mt.api.search.ScorerTrainer;
    uses bravo.mt.api.shard.Runner;
    uses bravo.mt.api.text.TokenizerTrainer;
    uses bravo.mt.api.tune.Tuner;
    uses bravo.mt.config.plugin.RecordAccess.PackageOpener;
}
