/** Compares systems, counts verdicts, and writes tables and reports. It is no API. */
@org.jspecify.annotations.NullMarked
open module bravo.mt.report {
    requires bravo.mt.api;
    requires bravo.mt.config;
    requires bravo.mt.io;
    requires bravo.mt.support;
    requires bravo.mt.text;
    requires bravo.mt.translator;
    requires com.fasterxml.jackson.core;
    requires it.unimi.dsi.fastutil.core;

    exports bravo.mt.report to
            bravo.mt.cli,
            bravo.mt.pipeline;
    exports bravo.mt.report.compare to
            bravo.mt.cli,
            bravo.mt.pipeline;
    exports bravo.mt.report.html to
            bravo.mt.cli,
            bravo.mt.pipeline;
    exports bravo.mt.report.judge to
            bravo.mt.cli,
            bravo.mt.pipeline,
            bravo.mt.server;
    exports bravo.mt.report.output to
            bravo.mt.cli,
            bravo.mt.pipeline;
    exports bravo.mt.report.picture to
            bravo.mt.cli,
            bravo.mt.pipeline;
    exports bravo.mt.report.table to
            bravo.mt.cli,
            bravo.mt.pipeline;
}
