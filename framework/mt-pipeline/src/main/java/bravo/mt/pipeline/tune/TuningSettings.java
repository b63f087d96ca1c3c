package bravo.mt.pipeline.tune;

import bravo.mt.api.Setting;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.search.Decoder;
import bravo.mt.api.tune.Tuner;
import bravo.mt.config.plugin.PluginCatalog;
import org.jspecify.annotations.Nullable;

/** An experiment's key {@code tuning}. */
public record TuningSettings(
        @Setting("What finds the weights") Tuner tuner,
        @Setting("What they are to improve") Metric metric,

        @Setting(value = "The most rounds of translating dev and tuning; 0 for no tuning", min = 0)
        int rounds,

        @Setting(value = "Candidates for each sentence in each round", min = 2)
        int nBest,

        @Setting(value = "Stop when a round promises to gain less than this", min = 0)
        double tolerance,

        @Setting(value = "The most sentences of dev to use", min = 1)
        int sentences,

        @Setting("A faster search for the early rounds") @Nullable
        Decoder earlyDecoder,

        @Setting(value = "How many rounds are early", min = 0)
        int earlyRounds) {
    public static TuningSettings defaults(PluginCatalog catalog) {
        return new TuningSettings(
                catalog.get(Tuner.class, "mira"), catalog.get(Metric.class, "bleu"), 4, 100, 0.02, 2000, null, 2);
    }
}
