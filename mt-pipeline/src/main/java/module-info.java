/** Runs experiments and loads translators: the Java entry point. */
@org.jspecify.annotations.NullMarked
module bravo.mt.pipeline {
    requires transitive bravo.mt.api;
    requires bravo.mt.text;
    requires bravo.mt.words;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.dataformat.yaml;
    requires it.unimi.dsi.fastutil.core;
    requires org.yaml.snakeyaml;

    exports bravo.mt.pipeline;
    exports bravo.mt.pipeline.align to
            bravo.mt.cli;
    exports bravo.mt.pipeline.document to
            bravo.mt.server,
            bravo.mt.cli;
    exports bravo.mt.pipeline.format to
            bravo.mt.cli;
    exports bravo.mt.pipeline.glossary to
            bravo.mt.server,
            bravo.mt.cli;
    exports bravo.mt.pipeline.judge to
            bravo.mt.server,
            bravo.mt.cli;
    exports bravo.mt.pipeline.lm to
            bravo.mt.cli;
    exports bravo.mt.pipeline.bag to
            bravo.mt.cli;
    exports bravo.mt.pipeline.cluster to
            bravo.mt.cli;
    exports bravo.mt.pipeline.compare to
            bravo.mt.cli;
    exports bravo.mt.pipeline.complete to
            bravo.mt.server,
            bravo.mt.cli;
    exports bravo.mt.pipeline.corpus to
            bravo.mt.server,
            bravo.mt.cli;
    exports bravo.mt.pipeline.memory to
            bravo.mt.server,
            bravo.mt.cli;
    exports bravo.mt.pipeline.model to
            bravo.mt.server,
            bravo.mt.cli;
    exports bravo.mt.pipeline.output to
            bravo.mt.cli;
    exports bravo.mt.pipeline.picture to
            bravo.mt.cli;
    exports bravo.mt.pipeline.plugin to
            bravo.mt.server,
            bravo.mt.cli;
    exports bravo.mt.pipeline.report to
            bravo.mt.cli;
    exports bravo.mt.pipeline.report.html to
            bravo.mt.cli;
    exports bravo.mt.pipeline.run to
            bravo.mt.cli;
    exports bravo.mt.pipeline.settings to
            bravo.mt.server,
            bravo.mt.cli;
    exports bravo.mt.pipeline.table to
            bravo.mt.cli;
    exports bravo.mt.pipeline.workbench to
            bravo.mt.server,
            bravo.mt.cli;

    provides bravo.mt.api.shard.Runner with
            bravo.mt.pipeline.cluster.LocalRunner,
            bravo.mt.pipeline.spark.SparkRunner;

    uses bravo.mt.api.align.Aligner;
    uses bravo.mt.api.corpus.CorpusFormat;
    uses bravo.mt.api.eval.Metric;
    uses bravo.mt.api.forms.MorphologyTrainer;
    uses bravo.mt.api.glossary.GlossaryMethod;
    uses bravo.mt.api.memory.ChunkAlignerTrainer;
    uses bravo.mt.api.search.Learner;
    uses bravo.mt.api.memory.MemoryStore;
    uses bravo.mt.api.lm.LanguageModelFormat;
    uses bravo.mt.api.lm.LanguageModelTrainer;
    uses bravo.mt.api.search.Decoder;
    uses bravo.mt.api.search.EngineTrainer;
    uses bravo.mt.api.search.ScorerTrainer;
    uses bravo.mt.api.text.TokenizerTrainer;
    uses bravo.mt.api.tune.Tuner;
}
