/** A loaded model: its search, completion, memory and user's glossary. It is no API. */
@org.jspecify.annotations.NullMarked
open module bravo.mt.translator {
    requires bravo.mt.api;
    requires bravo.mt.config;
    requires bravo.mt.corpus;
    requires bravo.mt.io;
    requires bravo.mt.shield;
    requires bravo.mt.support;
    requires bravo.mt.text;
    requires bravo.mt.words;
    requires com.ibm.icu;
    requires it.unimi.dsi.fastutil.core;

    exports bravo.mt.translator.check to
            bravo.mt.cli,
            bravo.mt.server;
    exports bravo.mt.translator.complete to
            bravo.mt.cli,
            bravo.mt.pipeline,
            bravo.mt.server;
    exports bravo.mt.translator.document to
            bravo.mt.cli,
            bravo.mt.server;
    exports bravo.mt.translator.glossary to
            bravo.mt.cli;
    exports bravo.mt.translator.memory to
            bravo.mt.cli,
            bravo.mt.pipeline,
            bravo.mt.server;
    exports bravo.mt.translator.model to
            bravo.mt.cli,
            bravo.mt.cluster,
            bravo.mt.pipeline,
            bravo.mt.server;
    exports bravo.mt.translator.search to
            bravo.mt.pipeline,
            bravo.mt.report;

    provides bravo.mt.api.eval.Metric with
            bravo.mt.translator.check.ChecksMetric;
}
