/** Finds, reads, cleans and splits corpora, and aligns the sentences of documents. It is no API. */
@org.jspecify.annotations.NullMarked
open module bravo.mt.corpus {
    requires bravo.mt.api;
    requires bravo.mt.config;
    requires bravo.mt.io;
    requires bravo.mt.support;
    requires bravo.mt.text;
    requires it.unimi.dsi.fastutil.core;

    exports bravo.mt.corpus to
            bravo.mt.cli,
            bravo.mt.cluster,
            bravo.mt.pipeline,
            bravo.mt.server,
            bravo.mt.translator;
    exports bravo.mt.corpus.format to
            bravo.mt.cli,
            bravo.mt.cluster,
            bravo.mt.pipeline;
    exports bravo.mt.corpus.sentalign to
            bravo.mt.cli;
}
