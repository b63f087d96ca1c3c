/** Runs experiments and loads translators: the Java entry point. */
@org.jspecify.annotations.NullMarked
open module bravo.mt.pipeline {
    requires transitive bravo.mt.api;
    requires bravo.mt.cluster;
    requires bravo.mt.config;
    requires bravo.mt.corpus;
    requires bravo.mt.io;
    requires bravo.mt.report;
    requires bravo.mt.support;
    requires bravo.mt.translator;
    requires com.fasterxml.jackson.core;
    requires it.unimi.dsi.fastutil.core;

    exports bravo.mt.pipeline;
    exports bravo.mt.pipeline.align to
            bravo.mt.cli;
    exports bravo.mt.pipeline.bag to
            bravo.mt.cli;
    exports bravo.mt.pipeline.lm to
            bravo.mt.cli;
    exports bravo.mt.pipeline.run to
            bravo.mt.cli;

    provides bravo.mt.config.plugin.RecordAccess.PackageOpener with
            bravo.mt.pipeline.plan.PluginPackageOpener;
}
