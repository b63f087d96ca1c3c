package bravo.mt.pipeline.run;

import bravo.mt.api.InputFile;
import bravo.mt.api.Setting;
import bravo.mt.api.eval.Metric;
import bravo.mt.pipeline.corpus.Cleaning;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.report.Evaluation;
import java.util.List;

/** How an experiment prepares its text and is scored: its keys other than those of the model and the datasets. */
record Task(CorpusSettings corpus, Cleaning clean, VocabularyLimits vocabulary, List<Metric> metrics) {
    static Task defaults(Catalog catalog, Cleaning clean) {
        return new Task(
                new CorpusSettings(List.of(), 0, 1),
                clean,
                new VocabularyLimits(0, 0, false),
                Evaluation.standardMetrics(catalog));
    }

    /** The keys of {@code corpus} that name no dataset. */
    record CorpusSettings(
            @Setting("Further files of target-language text, for the language model")
            List<InputFile> extraTarget,

            @Setting(value = "Train on this many pairs from the start; 0 for all", min = 0)
            int limit,

            @Setting("Decides which pairs are held out") long seed) {}
}
