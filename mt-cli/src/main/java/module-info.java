/** The bravo command. */
@org.jspecify.annotations.NullMarked
module bravo.mt.cli {
    requires bravo.mt.pipeline;
    requires bravo.mt.server;
    requires bravo.mt.text;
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
