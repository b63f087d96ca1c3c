package bravo.mt.pipeline.plan;

import bravo.mt.api.InputFile;
import bravo.mt.api.Setting;
import bravo.mt.api.eval.Metric;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.corpus.Cleaning;
import bravo.mt.pipeline.tune.TuningSettings;
import bravo.mt.report.Evaluation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys of an experiment that say how its text is prepared, and how its model is tuned and scored. */
public record ExperimentSettings(
        CorpusSettings corpus,

        @Setting("Which training pairs are dropped: true, false, or changes to the rules")
        Cleaning clean,

        @Setting("Keeps only the commonest words") VocabularyLimits vocabulary,

        @Setting("How the weights are tuned on dev: true, false, or changes to the settings") @Nullable
        TuningSettings tuning,

        @Setting("What the test set is scored by") List<Metric> metrics) {
    public static ExperimentSettings defaults(PluginCatalog catalog, Cleaning clean, boolean tunes) {
        return new ExperimentSettings(
                new CorpusSettings(List.of(), 0, 1),
                clean,
                new VocabularyLimits(0, 0, false),
                tunes ? TuningSettings.defaults(catalog) : null,
                Evaluation.standardMetrics(catalog));
    }

    /** How the weights are tuned, if they are. */
    public Optional<TuningSettings> wantedTuning() {
        return Optional.ofNullable(tuning).filter(settings -> settings.rounds() > 0);
    }

    /** The keys of {@code corpus} that name no dataset. */
    public record CorpusSettings(
            @Setting("Further files of target-language text, for the language model")
            List<InputFile> extraTarget,

            @Setting(value = "Train on this many pairs from the start; 0 for all", min = 0)
            int limit,

            @Setting("Decides which pairs are held out") long seed) {}
}
