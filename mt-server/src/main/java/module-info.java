/** Bravo's HTTP API and its pages. */
@org.jspecify.annotations.NullMarked
module bravo.mt.server {
    requires bravo.mt.pipeline;
    requires bravo.mt.text;
    requires com.fasterxml.jackson.core;
    requires io.javalin;

    exports bravo.mt.server to
            bravo.mt.cli;
    exports bravo.mt.server.api to
            bravo.mt.cli;
    exports bravo.mt.server.judge to
            bravo.mt.cli;
    exports bravo.mt.server.workbench to
            bravo.mt.cli;
}
