/** The bravo command. */
@org.jspecify.annotations.NullMarked
module bravo.mt.cli {
    requires bravo.mt.api;
    requires bravo.mt.cluster;
    requires bravo.mt.config;
    requires bravo.mt.corpus;
    requires bravo.mt.io;
    requires bravo.mt.pipeline;
    requires bravo.mt.report;
    requires bravo.mt.server;
    requires bravo.mt.shield;
    requires bravo.mt.support;
    requires bravo.mt.text;
    requires bravo.mt.translator;
    requires info.picocli;

    opens bravo.mt.cli to
            info.picocli;
    opens bravo.mt.cli.about to
            info.picocli;
    opens bravo.mt.cli.align to
            info.picocli;
    opens bravo.mt.cli.corpus to
            info.picocli;
    opens bravo.mt.cli.eval to
            bravo.mt.pipeline,
            info.picocli;
    opens bravo.mt.cli.inspect to
            info.picocli;
    opens bravo.mt.cli.lm to
            bravo.mt.pipeline,
            info.picocli;
    opens bravo.mt.cli.memory to
            bravo.mt.pipeline,
            info.picocli;
    opens bravo.mt.cli.serve to
            info.picocli;
    opens bravo.mt.cli.shell to
            info.picocli;
    opens bravo.mt.cli.tokenize to
            bravo.mt.pipeline,
            info.picocli;
    opens bravo.mt.cli.train to
            info.picocli;
    opens bravo.mt.cli.translate to
            info.picocli;
}
