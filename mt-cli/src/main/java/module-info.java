/** The bravo command. */
@org.jspecify.annotations.NullMarked
module bravo.mt.cli {
    requires bravo.mt.pipeline;
    requires bravo.mt.server;
    requires bravo.mt.text;
    requires info.picocli;

    opens bravo.mt.cli to
            info.picocli;
    opens bravo.mt.cli.command to
            bravo.mt.pipeline,
            info.picocli;
    opens bravo.mt.cli.shell to
            info.picocli;
}
