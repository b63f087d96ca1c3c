/** Reads, prepares and translates text in shards, on any cluster. It is no API. */
@org.jspecify.annotations.NullMarked
open module bravo.mt.cluster {
    requires bravo.mt.api;
    requires bravo.mt.config;
    requires bravo.mt.corpus;
    requires bravo.mt.io;
    requires bravo.mt.support;
    requires bravo.mt.translator;
    requires it.unimi.dsi.fastutil.core;

    exports bravo.mt.cluster to
            bravo.mt.cli,
            bravo.mt.pipeline;
    exports bravo.mt.cluster.corpus to
            bravo.mt.pipeline;
    exports bravo.mt.cluster.spark to
            bravo.mt.pipeline;

    provides bravo.mt.api.shard.Runner with
            bravo.mt.cluster.LocalRunner,
            bravo.mt.cluster.spark.SparkRunner;
}
