/** Code that several of our modules share: atomic files, word classes, the verdict store. It is no API. */
@org.jspecify.annotations.NullMarked
module bravo.mt.support {
    requires bravo.mt.api;

    exports bravo.mt.support to
            bravo.mt.cli,
            bravo.mt.cluster,
            bravo.mt.config,
            bravo.mt.corpus,
            bravo.mt.decoder,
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
            bravo.mt.scorers,
            bravo.mt.server,
            bravo.mt.shield,
            bravo.mt.text,
            bravo.mt.translator;
    exports bravo.mt.support.codec to
            bravo.mt.ibm,
            bravo.mt.lm,
            bravo.mt.phrase,
            bravo.mt.scorers;
    exports bravo.mt.support.verdict to
            bravo.mt.cli,
            bravo.mt.eval,
            bravo.mt.pipeline,
            bravo.mt.report;

    opens bravo.mt.support.verdict to
            bravo.mt.pipeline;
}
