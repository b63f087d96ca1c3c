/** The interfaces that plugins implement, and the small values that pass between them. */
@org.jspecify.annotations.NullMarked
module bravo.mt.api {
    requires static transitive org.jspecify;

    exports bravo.mt.api;
    exports bravo.mt.api.align;
    exports bravo.mt.api.corpus;
    exports bravo.mt.api.eval;
    exports bravo.mt.api.forms;
    exports bravo.mt.api.glossary;
    exports bravo.mt.api.lm;
    exports bravo.mt.api.memory;
    exports bravo.mt.api.search;
    exports bravo.mt.api.shard;
    exports bravo.mt.api.text;
    exports bravo.mt.api.tune;
    exports bravo.mt.support.verdict to
            bravo.mt.eval,
            bravo.mt.pipeline,
            bravo.mt.cli;
    exports bravo.mt.support to
            bravo.mt.text,
            bravo.mt.lm,
            bravo.mt.ibm,
            bravo.mt.phrase,
            bravo.mt.glossary,
            bravo.mt.example,
            bravo.mt.decoder,
            bravo.mt.eval,
            bravo.mt.pipeline,
            bravo.mt.cli;

    opens bravo.mt.support.verdict to
            bravo.mt.pipeline;
}
