package bravo.mt.pipeline.run;

import bravo.mt.api.InputFile;
import bravo.mt.api.Setting;
import bravo.mt.api.eval.Metric;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.report.Evaluation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an experiment trains on and is scored by: its keys other than those of the model. */
record Task(CorpusSettings corpus, VocabularyLimits vocabulary, List<Metric> metrics) {
    static Task defaults(Catalog catalog) {
        return new Task(
                new CorpusSettings("", null, null, List.of(), 0),
                new VocabularyLimits(0, 0, false),
                Evaluation.standardMetrics(catalog));
    }

    /** The corpora, each as the path that its two files share. */
    record CorpusSettings(
            String train,
            @Nullable String dev,
            @Nullable String test,

            @Setting("Further files of target-language text, for the language model")
            List<InputFile> extraTarget,

            @Setting(value = "Train on this many pairs from the start; 0 for all", min = 0)
            int limit) {}
}
