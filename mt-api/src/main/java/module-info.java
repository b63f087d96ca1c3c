/** The interfaces that plugins implement, and the small values that pass between them. */
@org.jspecify.annotations.NullMarked
module bravo.mt.api {
    requires static transitive org.jspecify;

    exports bravo.mt.api;
    exports bravo.mt.api.align;
    exports bravo.mt.api.corpus;
    exports bravo.mt.api.document;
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
            bravo.mt.support;
}
