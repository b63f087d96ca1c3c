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
    exports bravo.mt.api.store;
    exports bravo.mt.api.text;
    exports bravo.mt.api.tune;
    exports bravo.mt.internal to
            bravo.mt.cli,
            bravo.mt.cluster,
            bravo.mt.config,
            bravo.mt.corpus,
            bravo.mt.documents,
            bravo.mt.example,
            bravo.mt.ibm,
            bravo.mt.io,
            bravo.mt.lm,
            bravo.mt.memory,
            bravo.mt.morphology,
            bravo.mt.phrase,
            bravo.mt.pipeline,
            bravo.mt.report,
            bravo.mt.server,
            bravo.mt.support,
            bravo.mt.text,
            bravo.mt.translator;
}
