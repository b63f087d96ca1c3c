/** Bravo's HTTP API and its pages. */
@org.jspecify.annotations.NullMarked
open module bravo.mt.server {
    requires bravo.mt.api;
    requires bravo.mt.config;
    requires bravo.mt.corpus;
    requires bravo.mt.report;
    requires bravo.mt.support;
    requires bravo.mt.text;
    requires bravo.mt.translator;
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
    exports bravo.mt.server.workbench.store to
            bravo.mt.cli;
}
